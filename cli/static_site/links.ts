import { didYouMean } from "@ruitl/compiler";
import { type Token, Tokenizer, TokenizerMode } from "parse5";
import { plainWarning, type ProjectDiagnostic } from "../report/mod.ts";
import type { Page } from "./pages.ts";
import { segmentsOf } from "./route_path.ts";
import type { StaticFile } from "./static_files.ts";

/** Stands for wherever the site will be. Nothing is requested from it. */
const ORIGIN = "https://site.invalid";

/** Elements whose content holds no tags. */
const RAW_TEXT = /^(?:script|style|textarea|title|iframe|xmp)$/;

/** Each suggestion compares a link with every page, so their number is limited. */
const MAX_GUESSES = 20;

/** The links of a site to itself. Only their targets are kept. */
export class Links {
  #paths: string[] = [];
  /** For each target: how many pages link to it, and the first of them by path. */
  #targets = new Map<string, { from: string; pages: number }>();

  add({ path, file, html }: Page): void {
    this.#paths.push(path);
    const address = file.split("/").map(encodeURIComponent).join("/");
    for (const target of targetsIn(html, new URL(`${ORIGIN}/${address}`))) {
      const { from = path, pages = 0 } = this.#targets.get(target) ?? {};
      this.#targets.set(target, {
        from: path < from ? path : from,
        pages: pages + 1,
      });
    }
  }

  /** A warning for each target that matches no file of the site. */
  broken(
    exists: (file: string) => boolean,
    staticFiles: readonly StaticFile[],
  ): ProjectDiagnostic[] {
    const answers = (target: string) => {
      const segments = segmentsOf(target);
      return exists([...segments, "index.html"].join("/")) ||
        !target.endsWith("/") && exists(segments.join("/"));
    };
    const missing = [...this.#targets].filter(([target]) => !answers(target))
      .sort(([a], [b]) => a < b ? -1 : 1);
    return missing.map(([target, { from, pages }], index) => {
      const near = index < MAX_GUESSES &&
        (staticMeant(target, staticFiles) ?? didYouMean(target, this.#paths));
      const who = pages > 1
        ? `${from} and ${pages - 1} more link`
        : `${from} links`;
      const message = `${who} to ${target}, which is not in the site`;
      const help = near ? `did you mean ${near}?` : undefined;
      return plainWarning("broken-link", message, { help });
    });
  }
}

/** Other tools serve static files from the top, so links often lack the folder. */
function staticMeant(
  target: string,
  staticFiles: readonly StaticFile[],
): string | undefined {
  const name = `/${segmentsOf(target).at(-1)}`;
  const found = staticFiles.find(({ file }) => file.endsWith(name));
  return found && `/${found.file}`;
}

/** The paths on the same site that a page refers to. */
function targetsIn(html: string, page: URL): Set<string> {
  const references = new Set<string>();
  let base: URL | null = null;
  forEachTag(html, ({ tagName, attrs }) => {
    for (const { name, value } of attrs) {
      if (tagName !== "base") {
        for (const url of urlsIn(name, value)) references.add(url);
      } else if (name === "href") base ??= URL.parse(value, page);
    }
  });
  const targets = new Set<string>();
  for (const reference of references) {
    const url = URL.parse(reference, base ?? page);
    if (url?.origin === ORIGIN) targets.add(url.pathname);
  }
  return targets;
}

function urlsIn(attribute: string, value: string): string[] {
  if (attribute !== "srcset") {
    return /^(?:href|src|poster)$/.test(attribute) ? [value] : [];
  }
  // A comma ends a candidate only at the end of its URL, or after that.
  const candidates = value.matchAll(/[\s,]*(?![\s,])(\S*[^\s,])(?:,|[^,]*)/gy);
  return Array.from(candidates, ([, url]) => url);
}

/** Only tokenizes, since building a tree takes longer than rendering the page. */
function forEachTag(html: string, visit: (tag: Token.TagToken) => void): void {
  const skip = () => {};
  const tokenizer: Tokenizer = new Tokenizer({}, {
    onStartTag(tag) {
      visit(tag);
      if (RAW_TEXT.test(tag.tagName)) tokenizer.state = TokenizerMode.RAWTEXT;
    },
    onEndTag: skip,
    onComment: skip,
    onDoctype: skip,
    onEof: skip,
    onCharacter: skip,
    onNullCharacter: skip,
    onWhitespaceCharacter: skip,
  });
  tokenizer.write(html, true);
}
