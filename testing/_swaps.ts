/** Does to a streamed page's markup what its scripts do in a browser. @module */

/** The late content for one placeholder, as the runtime's streaming/swap.ts sends it. */
const SWAP =
  /<template data-ruitl="(\d+)"(?: data-in="(\w+)")?>([^]*?)<\/template><script(?: nonce="[^"]*")?>(?:\$ruitl=[^]*?)?\$ruitl\(\)<\/script>/g;

/** The markup with each placeholder replaced by the content that came for it. */
export function applySwaps(markup: string): string {
  const contents = new Map<string, string>();
  const shell = markup.replace(SWAP, (_, id, parent, content) => {
    contents.set(id, unwrapped(content, parent));
    return "";
  });
  return fill(shell, contents);
}

/** Removes the tags that only told the parser that the content is SVG or part of a table. */
function unwrapped(content: string, parent: string | undefined): string {
  if (parent === "svg") return content.slice("<svg>".length, -"</svg>".length);
  return parent ? content.replace(/^<(\w+)><\/\1>/, "") : content;
}

/** A placeholder whose content never came stays, as it would on the screen. */
function fill(markup: string, contents: Map<string, string>): string {
  return markup.replace(
    /<!--ruitl:(\d+)-->([^]*?)<!--\/ruitl:\1-->/g,
    (_, id, placeholder) => {
      const content = contents.get(id) ?? placeholder;
      contents.delete(id);
      return fill(content, contents);
    },
  );
}
