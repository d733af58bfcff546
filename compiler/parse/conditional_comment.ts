/** Finds the values in Outlook's `<!--[if mso]> … <![endif]-->`. @module */
import type { CommentValue, Verbatim } from "../syntax/mod.ts";
import { tryCode } from "./code.ts";
import type { Cursor } from "./cursor.ts";
import { IN_BRACES } from "./expression.ts";

/**
 * A `style` or `script` element, a tag's name or end, a quoted value, or a brace.
 * Double braces are a mail service's merge tag.
 */
const TOKEN =
  /<(style|script)\b[^]*?(?:<\/\1|$)|<([a-z][^\s/>{]*)|>|=\s*(?:"[^"]*"|'[^']*')|(?<=\s)([^\s"'<>/={}]+)=(?=\{)|(?<!\{)\{(?=\s*[\p{ID_Start}_$`])/giu;

/** Adds its values to a comment, if it is a conditional one. The cursor is at its end. */
export function withCommentValues(p: Cursor, comment: Verbatim): Verbatim {
  const source = p.text.slice(comment.start, comment.end);
  if (!/^<!--\[if\s/i.test(source) || !source.includes("{")) return comment;
  const values: CommentValue[] = [];
  const tokens = new RegExp(TOKEN);
  let tag: string | undefined;
  for (let token; (token = tokens.exec(source));) {
    const [text, , opened, name] = token;
    const start = comment.start + token.index;
    if (opened || text === ">") tag = opened;
    // Outside a tag, quotes are prose.
    if (!tag && text[0] === "=") tokens.lastIndex = token.index + 1;
    // In a tag, only the whole of an attribute's value can be guarded.
    if (tag ? !name : text !== "{") continue;
    const value = p.ahead(() => {
      p.pos = start + (name ? text.length : 0);
      p.token("{");
      const expression = tryCode(p, IN_BRACES, comment.end);
      return expression?.ast && p.closer("}")
        ? { expression, end: p.pos }
        : undefined;
    });
    if (!value) continue;
    const attribute = tag
      ? { tag, name: { start, end: start + name.length, text: name } }
      : undefined;
    values.push({ start, ...value, attribute, inScope: false });
    tokens.lastIndex = value.end - comment.start;
  }
  return values.length > 0 ? { ...comment, values } : comment;
}
