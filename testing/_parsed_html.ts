/** Parses markup as a browser would, for CSS selectors. @module */
import { selectAll } from "css-select";
import { parse, parseFragment, serialize, serializeOuter } from "parse5";
import {
  adapter,
  type Htmlparser2TreeAdapterMap as Tree,
} from "parse5-htmlparser2-tree-adapter";
import { applySwaps } from "./_swaps.ts";

/** Tags that a parser drops from a fragment, after any leading comments. */
const DOCUMENT_START =
  /^(?:\s|<!--(?:(?!-->)[^])*-->)*<(?:!doctype|html|head|body)[\s/>]/i;

const OPTIONS = {
  treeAdapter: adapter,
  // Otherwise the content of `noscript` is one piece of text.
  scriptingEnabled: false,
};

/** Markup as a browser reads it. */
export class ParsedHtml {
  #root: Tree["parentNode"];

  constructor(sent: string) {
    const markup = applySwaps(sent);
    // A fragment is read as a template's content, where a lone `tr` is allowed.
    this.#root = DOCUMENT_START.test(markup)
      ? parse<Tree>(markup.replace(/^\uFEFF/, ""), OPTIONS)
      : parseFragment<Tree>(markup, OPTIONS);
    lowerNames(this.#root);
  }

  /** The elements that match a CSS selector. */
  select(selector: string): Tree["element"][] {
    try {
      if (selector.trim() === "") throw new Error("it is empty");
      return selectAll<Tree["node"], Tree["element"]>(selector, this.#root, {
        relativeSelector: false,
      });
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : cause;
      throw new SyntaxError(
        `Cannot use \`${selector}\` as a CSS selector: ${reason}`,
      );
    }
  }

  /** The markup of one element, or of the whole, after the parser's repairs. */
  markup(element?: Tree["element"]): string {
    return element
      ? serializeOuter<Tree>(element, OPTIONS)
      : serialize<Tree>(this.#root, OPTIONS);
  }
}

/** Selectors are matched in lower case, but SVG has `clipPath` and `viewBox`. */
function lowerNames(parent: Tree["parentNode"]): void {
  for (const node of parent.children) {
    if (!adapter.isElementNode(node)) continue;
    node.name = node.name.toLowerCase();
    node.attribs = Object.fromEntries(
      Object.entries(node.attribs)
        .map(([name, value]) => [name.toLowerCase(), value]),
    );
    lowerNames(node);
  }
}
