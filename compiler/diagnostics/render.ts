/** Diagnostics as a person sees them at a terminal. @module */
import { eastAsianWidth } from "get-east-asian-width";
import { LineIndex, type Span } from "../source/mod.ts";
import type { Diagnostic } from "./diagnostic.ts";

/** The file that a diagnostic is about. */
export interface SourceFile {
  /** As it should be shown. */
  path: string;
  /** The text that the spans are in. */
  text: string;
  /** Saves indexing the text again for each of its diagnostics. */
  lines?: LineIndex;
}

/** How much of a long line is shown on each side of a mark. */
const MARGIN = 80;

const COLORS = { error: "1;31", warning: "1;33", gutter: "1;34", bold: "1" };

/** Draws a diagnostic over the lines that it is about. */
export function renderDiagnostic(
  diagnostic: Diagnostic,
  file: SourceFile,
  { color = false }: { color?: boolean } = {},
): string {
  const { severity, code, message, span, labels = [], help } = diagnostic;
  const paint = (style: keyof typeof COLORS, text: string) =>
    color ? `\x1b[${COLORS[style]}m${text}\x1b[0m` : text;
  const lines = file.lines ?? new LineIndex(file.text);
  const marks = [{ span, text: undefined }, ...labels]
    .sort((a, b) => a.span.start - b.span.start)
    .map((mark) => ({ ...excerpt(lines, mark.span), label: mark.text }));
  const width = String(marks[marks.length - 1].line + 1).length;
  const gutter = (left: string, sign = "|") =>
    paint("gutter", `${left.padStart(width)} ${sign}`);

  const { line, column } = lines.position(span.start);
  const rows = [
    paint(severity, `${severity}[${code}]`) +
    paint("bold", `: ${printable(message)}`),
    `${" ".repeat(width)}${paint("gutter", "-->")} ` +
    `${file.path}:${line + 1}:${column + 1}`,
    gutter(""),
  ];
  marks.forEach((mark, i) => {
    const before = marks[i - 1];
    if (before && mark.line > before.line + 1) {
      rows.push(paint("gutter", "..."));
    }
    if (before?.line !== mark.line || before.shown !== mark.shown) {
      rows.push(`${gutter(String(mark.line + 1))} ${mark.shown}`.trimEnd());
    }
    const underline = mark.label === undefined
      ? paint(severity, "^".repeat(mark.width))
      : paint("gutter", `${"-".repeat(mark.width)} ${mark.label}`);
    rows.push(`${gutter("")} ${" ".repeat(mark.indent)}${underline}`);
  });
  for (const [kind, words] of Object.entries({ note: diagnostic.note, help })) {
    if (!words) continue;
    const text = printable(words).replaceAll(
      "\n",
      `\n${" ".repeat(width + 9)}`,
    );
    rows.push(`${gutter("", "=")} ${paint("bold", kind)}: ${text}`);
  }
  return rows.join("\n");
}

/** The first line of a span, and the columns of a terminal that it covers. */
function excerpt(lines: LineIndex, span: Span) {
  const { line, column } = lines.position(span.start);
  const source = lines.line(line);
  const end = column + Math.min(span.end - span.start, MARGIN);
  const from = column > 1.5 * MARGIN ? column - MARGIN : 0;
  const to = source.length > end + 1.5 * MARGIN ? end + MARGIN : source.length;
  const before = (from > 0 ? "…" : "") + printable(source.slice(from, column));
  const marked = printable(source.slice(column, end));
  const after = printable(source.slice(end, to)) +
    (to < source.length ? "…" : "");
  return {
    line,
    shown: (before + marked + after).toWellFormed(),
    indent: columnsOf(before),
    width: Math.max(1, columnsOf(marked)),
  };
}

/** Tabs get a fixed width, and a source cannot send codes to the terminal. */
function printable(text: string): string {
  return text.replaceAll("\t", "    ")
    .replace(/[^\P{Cc}\n]|[\u202a-\u202e\u2066-\u2069]/gu, "\uFFFD");
}

function columnsOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let columns = 0;
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (/\p{Emoji_Presentation}|\p{Emoji}\uFE0F/u.test(segment)) columns += 2;
    else if (!/^[\p{Mn}\p{Me}\p{Cf}]+$/u.test(segment)) {
      columns += eastAsianWidth(segment.codePointAt(0) ?? 0);
    }
  }
  return columns;
}
