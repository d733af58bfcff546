/**
 * Lays HTML out for a failure message. Rendered HTML is often one long line,
 * and what is wrong with it is often invisible.
 *
 * @module
 */

const MAX_WIDTH = 100;
const MAX_ROWS = 40;

/** Before a start tag, between two tags, and after a line end. */
const ROW_BREAK = /(?=<[a-z!])|(?<=>)(?=<)|(?<=\n)/i;
const INVISIBLE = /(?! )[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/gu;
const SYMBOLS: Record<string, string> = { "\n": "↵", "\t": "⇥" };

/** Splits markup into short rows in which every character can be seen. */
export function rowsOf(markup: string): string[] {
  if (markup === "") return [];
  return markup.split(ROW_BREAK).map((row) =>
    visible(row).replace(/^ +|(?<! ) +$/g, (run) => "·".repeat(run.length))
  );
}

/** Names the characters that a terminal would hide, or obey. */
export function visible(text: string): string {
  return text.replace(INVISIBLE, (it) => SYMBOLS[it] ?? `‹${codePointOf(it)}›`);
}

/** As in `U+00A0`. */
export function codePointOf(character: string): string {
  const hex = character.codePointAt(0)!.toString(16).toUpperCase();
  return `U+${hex.padStart(4, "0")}`;
}

/** Shortens a long row to the part around the index `focus`. */
export function clip(row: string, focus = 0): string {
  if (row.length <= MAX_WIDTH) return row;
  const start = Math.max(0, focus - MAX_WIDTH / 2);
  const end = start + MAX_WIDTH;
  const part = row.slice(start, end).replace(/^\p{Cs}|\p{Cs}$/gu, "");
  return `${start > 0 ? "…" : ""}${part}${end < row.length ? "…" : ""}`;
}

/** Indents rows under a sentence, and keeps them to a screenful. */
export function listing(rows: string[]): string {
  if (rows.length === 0) return "  (nothing)";
  const shown = rows.slice(0, MAX_ROWS);
  if (rows.length > MAX_ROWS) shown.push(`… ${rows.length - MAX_ROWS} more`);
  return shown.map((row) => `  ${row}`).join("\n");
}

/** The start of some markup, as a listing. */
export function overview(markup: string): string {
  return listing(rowsOf(markup).map((row) => clip(row)));
}

/** The markup on both sides of an index, on one row. */
export function excerpt(markup: string, index: number): string {
  const before = visible(markup.slice(0, index));
  return listing([clip(before + visible(markup.slice(index)), before.length)]);
}
