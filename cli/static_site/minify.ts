/** Minifies pages for `ruitl build --minify`. @module */
import { type DefaultTreeAdapterTypes as Tree, parse } from "parse5";
import { plainError, UserError } from "../report/mod.ts";

/**
 * In a variable, since Deno downloads every import that it can see at the first
 * run of any command, and this one brings tens of megabytes.
 */
const MINIFIER = "npm:html-minifier-next@8.11.0";

/** Lightning CSS writes versions as `major << 16`. */
const OLD_BROWSERS = { chrome: 60 << 16, firefox: 60 << 16, safari: 11 << 16 };

/**
 * White space stays: the compiler has dropped what cannot matter, and a
 * stylesheet may make the rest show.
 */
const OPTIONS = {
  removeComments: true,
  removeAttributeQuotes: true,
  collapseEmptyAttributes: true,
  caseSensitive: true,
  keepClosingSlash: true,
  continueOnParseError: true,
  // It would parse these and print them again, which rounds large numbers.
  ignoreCustomFragments: [
    /(?<=<script[^<>]{0,400}json[^<>]{0,400}>)[^<]+/i,
  ],
  // Old `targets` keep fallbacks and prefixes. `exclude` stops Lightning CSS from
  // rewriting modern syntax for those browsers.
  minifyCSS: { targets: OLD_BROWSERS, exclude: 2 ** 21 - 1 },
  canMinifyCSS: (_text: string, type?: string) => type === undefined,
  minifyJS: { compress: false, mangle: false },
  canMinifyJS: (_text: string, isHandler?: boolean) => !isHandler,
};

/** Loads the minifier. Throws {@linkcode UserError}. */
export async function loadMinifier(): Promise<
  (html: string) => Promise<string>
> {
  const { minify } = await import(MINIFIER).catch((cause) => {
    const message = `cannot load the minifier, ${MINIFIER}: ${cause.message}`;
    const help = "its first use needs the network; or build without minifying";
    throw new UserError(plainError("no-minifier", message, { help }));
  });
  return async (html) => {
    const small: string = await minify(html, OPTIONS).catch(() => html);
    // Its parser is not a browser's, and may read faulty markup otherwise.
    return outlineOf(parse(small)) === outlineOf(parse(html)) ? small : html;
  };
}

/** The elements and the text of a page, without what minifying may change. */
function outlineOf(node: Tree.Node): string {
  if ("value" in node) return node.value;
  if (!("childNodes" in node)) return "";
  const names = "attrs" in node ? node.attrs.map(({ name }) => name) : [];
  const { childNodes } = "content" in node ? node.content : node;
  const isCode = node.nodeName === "script" || node.nodeName === "style";
  const inside = isCode ? "" : childNodes.map(outlineOf).join("");
  return `\0${node.nodeName} ${names}\0${inside}\0`;
}
