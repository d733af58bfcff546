/** Finds a single bracket, quote or comma that is missing or spare. @module */
import { type Diagnostic, expected } from "../diagnostics/mod.ts";
import { type Edit, insertion, lineEnd, matchAt } from "../source/mod.ts";
import type { Template } from "../syntax/mod.ts";
import type { Repair } from "./finder.ts";

/** After a colon, a closer shows that a value is missing, and is not spare. */
const SPARE = /(?<!: ?)[)\]},"']/y;

/** The tokens that may be missing, and where they may belong, from an error's start. */
function candidatesFor(
  { code }: Diagnostic,
  first: string,
): [tokens: string, places: RegExp[]] {
  const isQuote = /["'`]/.test(first);
  if (code === "unclosed") {
    return isQuote
      ? [first, [/[^\n>]*?(?= [\w:@-]+=["'{])/y, /[^\n>]*?(?= ?\/?>)/y, /.*/y]]
      : first === "<"
      ? [">", [/<[^<]*?(?=\s*<)/y, /<[^<\n]*/y]]
      : [")}", [/[^\n{<]*?(?= ?[{<]|\n)/y, /.*/y]];
  }
  if (code !== "expected" && code !== "bad-typescript") return ["", []];
  return isQuote
    ? [`})],:${first}`, [/(?:)/y, /[^\n]*?(?=\)?\})/y, /[^\n]*?(?=[,)])/y]]
    : [code === "expected" ? "})],:(" : "})],:", [/(?:)/y]];
}

/** Proposes each such edit at each error, and keeps the parser's words. */
export function* findTokens({ text, diagnostics }: Template): Iterable<Repair> {
  for (const error of diagnostics) {
    if (error.fixes?.length) continue;
    const { start } = error.span;
    const [tokens, places] = candidatesFor(error, text.charAt(start));
    for (const place of places) {
      let at = start + (matchAt(place, text, start)?.length ?? 0);
      while (/\s/.test(text.charAt(at - 1))) at--;
      for (const token of tokens) {
        yield proposal(text, error, `Add \`${token}\``, insertion(at, token));
      }
    }
    if (tokens && matchAt(SPARE, text, start)) {
      const edit = { span: { start, end: start + 1 }, text: "" };
      yield proposal(text, error, `Remove \`${text[start]}\``, edit);
    }
  }
}

function proposal(
  text: string,
  error: Diagnostic,
  title: string,
  edit: Edit,
): Repair {
  const { start } = error.span;
  const at = edit.span.start;
  const fixes = [{ title, edits: [edit] }];
  const extent = { start: Math.min(start, at), end: lineEnd(text, start) };
  const help = error.code === "bad-typescript"
    ? title.toLowerCase() + (edit.text ? " before this" : "")
    : error.help;
  // The parser notices only on the next line what the end of this one lacks.
  const diagnostic = lineEnd(text, at) < start
    ? expected(
      { start: at - 1, end: at },
      `\`${edit.text}\` after this`,
      title.toLowerCase(),
    )
    : { ...error, help };
  return { diagnostic: { ...diagnostic, fixes }, edits: [edit], extent };
}
