/** Turns a Markdown file of the repository into the content of a page. */
import { element, html, raw } from "@ruitl/runtime";
import GithubSlugger from "npm:github-slugger@2.0.0";
import { Marked, Renderer, type Token } from "npm:marked@18.4.2";
import { isInManual, linkBetween, onDisk, resolveLink } from "./addresses.ts";
import { highlight } from "./highlight.ts";
import type { Heading, Page } from "./page.ts";

const EXTERNAL = /^[a-z][a-z\d+.-]*:/i;
const IMAGE_TYPES: Record<string, string> = {
  png: "image/png",
  svg: "image/svg+xml",
};

/** Renders the file. A link that leads to no file is an error. */
export function markdownPage(file: string): Page {
  const slugger = new GithubSlugger();
  const headings: Heading[] = [];
  const linkedFiles: string[] = [];
  const marked = new Marked({
    walkTokens(token) {
      if (token.type !== "link" && token.type !== "image") return;
      if (EXTERNAL.test(token.href)) return;
      const target = resolveLink(file, token.href);
      if (token.type === "image") {
        token.href = dataUrlOf(target.file);
      } else {
        linkedFiles.push(target.file);
        token.href = linkBetween(file, target.file) + target.hash;
      }
    },
    renderer: {
      code({ text, lang = "" }) {
        const [language] = lang.split(" ");
        const block = highlight(text, language);
        // In the manual, a block of HTML is what the example above it prints.
        if (language !== "html" || !isInManual(file)) return block;
        return `<figure><figcaption data-pagefind-ignore>Output</figcaption>${block}</figure>`;
      },
      heading({ tokens, depth }) {
        const text = plainText(tokens);
        const id = slugger.slug(text);
        headings.push({ depth, id, text });
        const content = raw(this.parser.parseInline(tokens));
        return element(`h${depth}`).attr("id", id)
          .child(html`<a href="#${id}">${content}</a>`).render();
      },
      table(token) {
        const table = Renderer.prototype.table.call(this, token);
        return `<div class="table" tabindex="0">${table}</div>`;
      },
      // Comments are instructions for the tests that run the examples.
      html: ({ text }) => text.replace(/<!--[^]*?-->/g, ""),
    },
  });
  const source = Deno.readTextFileSync(onDisk(file));
  const content = raw(marked.parse(source, { async: false }));
  const title = headings[0]?.text ?? file;
  return { file, title, headings, content, linkedFiles };
}

/** The words of some inline Markdown, without its formatting. */
export function plainText(tokens: Token[]): string {
  return tokens.map((token) => {
    if ("tokens" in token && token.tokens) return plainText(token.tokens);
    return "text" in token ? token.text : "";
  }).join("");
}

/** The manual's few pictures go inside their pages, and need no route. */
function dataUrlOf(file: string): string {
  const type = IMAGE_TYPES[file.slice(file.lastIndexOf(".") + 1)];
  if (!type) throw new Error(`${file} is neither a PNG nor an SVG picture`);
  return `data:${type};base64,${Deno.readFileSync(onDisk(file)).toBase64()}`;
}
