/** Turns users' Markdown into HTML that is safe to print unescaped. @module */
import MarkdownIt from "markdown-it";

// With `html: false`, tags in the source come out as text, so the only elements
// are those that Markdown itself makes. Turning it on would need a sanitiser.
const markdown = new MarkdownIt({ html: false, linkify: true });

const SCHEMES = ["http:", "https:", "mailto:"];

// A link or an image with any other scheme stays text.
markdown.validateLink = (url) =>
  SCHEMES.includes(URL.parse(url, "https://relative.invalid")?.protocol ?? "");

markdown.core.ruler.push("fit_the_page", ({ tokens }) => {
  for (const token of tokens.flatMap((it) => [it, ...it.children ?? []])) {
    // The article's title is the page's one `h1`.
    if (token.tag === "h1") token.tag = "h2";
    if (token.type === "link_open") token.attrSet("rel", "nofollow ugc");
    // A wide table scrolls sideways, which a keyboard must be able to do too.
    if (token.type === "table_open") token.attrSet("tabindex", "0");
    // The content security policy would block a cell's `style="text-align:…"`.
    const style = token.attrGet("style");
    if (style) token.attrs = [["class", String(style).replace(":", "-")]];
  }
});

export function renderMarkdown(source: string): string {
  return markdown.render(source);
}
