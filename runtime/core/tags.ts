/** Finds the tags in a string of HTML, as a browser would. @module */

/** A tag, a comment or a doctype. */
export interface Tag {
  /** The offset of its `<`. */
  start: number;
  /** The offset after its `>`. */
  end: number;
  /** In lower case. Empty for a comment or a doctype. */
  name: string;
  /** Whether it is an end tag. */
  closes: boolean;
  /** All that is between the name and the `>`. */
  attributes: string;
}

/** The elements whose content a browser does not search for tags. */
export const RAW_TEXT =
  /^(script|style|title|textarea|xmp|iframe|noembed|noframes)$/;

// Every terminator is optional, so nothing is ever tried twice.
const TAG =
  /<!--(?:-?>|[^]*?(?:--!?>|$))|<(\/?)([a-z][^\s/>]*)((?:[^>=]+|=\s*(?:"[^"]*"?|'[^']*'?)?)*)>?|<[!?/][^>]*>?/gi;

/** The tags that a browser would find in `html`, starting inside `element`. */
export function* tagsOf(html: string, element = ""): Generator<Tag> {
  let end = 0;
  for (;;) {
    if (RAW_TEXT.test(element)) {
      const text = html.slice(end).search(RegExp(`</${element}[\\s/>]`, "i"));
      if (text < 0) return;
      end += text;
    }
    TAG.lastIndex = end;
    const match = TAG.exec(html);
    if (!match) return;
    end = TAG.lastIndex;
    const [, slash, spelling = "", attributes = ""] = match;
    const name = spelling.toLowerCase();
    yield { start: match.index, end, name, closes: !!slash, attributes };
    element = slash ? "" : name;
  }
}
