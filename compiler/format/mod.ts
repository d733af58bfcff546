/**
 * The formatter behind `ruitl fmt` and the editors. It never changes the HTML
 * that a template renders.
 *
 * This is the package's one stable entry: its names and types follow semantic
 * versioning.
 *
 * @module
 */
import type { Diagnostic } from "../diagnostics/mod.ts";
import { rust } from "../migrate/rust/mod.ts";
import { parse } from "../parse/mod.ts";
import { normalizeLineEnds } from "../source/mod.ts";
import { file } from "./declarations.ts";
import { unsafeFormat } from "../diagnostics/format.ts";
import { ignoresFile, keepAround } from "./ignore.ts";
import { layOut } from "./layout.ts";
import { firstDifference } from "./meaning.ts";

export type { Diagnostic };

/** What came of formatting a file. */
export interface FormatResult {
  /** The formatted file, or the input itself if there is any diagnostic. */
  text: string;
  /** Their spans are in the text with `\n` line ends and no byte-order mark. */
  diagnostics: Diagnostic[];
}

/**
 * Formats the text of a `.ruitl` file. Its line ends, which are those of its
 * first line, and any byte-order mark are kept.
 *
 * @example
 * ```ts
 * import { format } from "@ruitl/compiler/format";
 * import { assertEquals } from "@std/assert";
 *
 * const { text } = format("ruitl Sum(a:number){<b>{a+1}</b>}");
 * assertEquals(text, "ruitl Sum(a: number) {\n  <b>{a + 1}</b>\n}\n");
 * ```
 */
export function format(text: string): FormatResult {
  const mark = text.startsWith("\uFEFF") ? "\uFEFF" : "";
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  const template = parse(normalizeLineEnds(text.slice(mark.length)), { rust });
  const { diagnostics } = template;
  if (diagnostics.length > 0 || ignoresFile(template)) {
    return { text, diagnostics };
  }

  while (true) {
    const formatted = layOut(file(template));
    const start = formatted === template.text
      ? undefined
      : firstDifference(template, parse(formatted, template.plugins));
    if (start === undefined) {
      return { text: mark + formatted.replaceAll("\n", lineEnd), diagnostics };
    }
    if (!keepAround(template, start)) {
      return { text, diagnostics: [unsafeFormat({ start, end: start + 1 })] };
    }
  }
}
