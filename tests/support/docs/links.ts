/** Finds the relative links of a Markdown page that lead nowhere. */
import { fromFileUrl, toFileUrl } from "@std/path";
import type { Problem } from "./examples.ts";

const FENCED = /^ *(`{3,})[^`\n]*\n[^]*?^ *\1$/gm;
const INLINE_CODE = /(?<!`)(`+)(?!`)[^\n]*?(?<!`)\1(?!`)/g;
const LINK = /\]\(<?([^\s)>]+)|^\[[^\]]+\]: +(\S+)|\b(?:src|href)="([^"]+)"/gm;
const ELSEWHERE = /^[a-z][a-z\d+.-]*:/i;

/** Each link to a missing file, or to a heading that its page does not have. */
export function brokenLinks(path: string): Problem[] {
  const text = read(path).replace(INLINE_CODE, blank);
  return [...text.matchAll(LINK)].flatMap((match) => {
    const link = match[1] ?? match[2] ?? match[3];
    if (ELSEWHERE.test(link)) return [];
    const fault = faultOf(new URL(link, toFileUrl(path)));
    const line = text.slice(0, match.index).split("\n").length;
    return fault ? [{ line, message: `The link to ${link} ${fault}` }] : [];
  });
}

function faultOf(url: URL): string | undefined {
  const path = fromFileUrl(url);
  try {
    Deno.statSync(path);
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return "leads to no file";
    throw error;
  }
  const anchor = decodeURIComponent(url.hash.slice(1));
  if (anchor && path.endsWith(".md") && !anchorsOf(path).includes(anchor)) {
    return "leads to no heading";
  }
}

/** The names that GitHub gives to a page's headings. */
function anchorsOf(path: string): string[] {
  return [...read(path).matchAll(/^#+ +(.*)/gm)].map(([, title]) =>
    title.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, "").replaceAll(" ", "-")
  );
}

/** A page without its blocks of code. */
function read(path: string): string {
  return Deno.readTextFileSync(path).replaceAll("\r\n", "\n")
    .replace(FENCED, blank);
}

/** Keeps the line breaks, so that what follows keeps its line's number. */
function blank(code: string): string {
  return code.replace(/[^\n]/g, "");
}
