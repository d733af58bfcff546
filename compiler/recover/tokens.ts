/** Finds a single bracket, quote or comma that is missing or spare. @module */
import { type Diagnostic, expected } from "../diagnostics/mod.ts";
import { type Edit, lineEnd, matchAt } from "../source/mod.ts";
import type { Template } from "../syntax/mod.ts";
import type { Repair } from "./repair.ts";

/** For each kind of error, what may be missing and where, from the error's start. */
const MISSING: [message: RegExp, tokens: string, places: RegExp[]][] = [
  [/^this quote/, `"'`, [
    /[^\n>]*?(?= [\w:@-]+=["'{])/y,
    /[^\n>]*?(?= ?\/?>)/y,
    /.*/y,
  ]],
  [/^this tag/, ">", [/<[^<]*?(?=\s*<)/y, /<[^<\n]*/y]],
  [/^this (?:call|list|brace)/, ")}", [/[^\n{<]*?(?= ?[{<]|\n)/y, /.*/y]],
  [/^unterminated/, "\"'`", [/[^\n]*?(?=\)?\})/y, /[^\n]*?(?=[,)])/y]],
  [/^expected `\(`/, "(", [/(?:)/y]],
  [/^(?:expected|unexpected|this \w+ is not finished)/, "})],:", [/(?:)/y]],
];

/** Proposes each such edit at each error, and keeps the parser's words. */
export function* findTokens({ text, diagnostics }: Template): Iterable<Repair> {
  for (const error of diagnostics) {
    if (error.fixes?.length) continue;
    const { start } = error.span;
    const [, tokens = "", places = []] = MISSING.find(([pattern]) =>
      pattern.test(error.message)
    ) ?? [];
    for (const place of places) {
      let at = start + (matchAt(place, text, start)?.length ?? 0);
      while (/\s/.test(text.charAt(at - 1))) at--;
      for (const token of tokens) {
        const edit = { span: { start: at, end: at }, text: token };
        yield proposal(text, error, `Add \`${token}\``, edit);
      }
    }
    if (tokens && /[)\]},"']/.test(text.charAt(start))) {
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
