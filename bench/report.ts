/** Figures as text. @module */
import { HEADLINE, type Page } from "./pages.ts";

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

function geometricMean(values: readonly number[]): number {
  return values.reduce((a, b) => a * b) ** (1 / values.length);
}

/** The geometric mean of the leads on the pages that are like users' own. */
export function printHeadline(leads: ReadonlyMap<Page, number>): void {
  const own = HEADLINE.map((page) => leads.get(page) ?? NaN);
  console.log(
    `\nGeometric mean of the first five leads: ${times(geometricMean(own))}`,
  );
}

/** A number to three significant digits. */
export function figure(value: number): string {
  return value.toLocaleString("en", {
    minimumSignificantDigits: 3,
    maximumSignificantDigits: 3,
  });
}

export function times(ratio: number): string {
  return `${ratio.toFixed(2)}×`;
}

/** Prints a Markdown table under a title. The first row is its head. */
export function printTable(title: string, rows: readonly string[][]): void {
  const widths = rows[0].map((_, i) =>
    Math.max(3, ...rows.map((row) => row[i].length))
  );
  const line = (cells: string[]) =>
    `| ${
      cells.map((cell, i) =>
        i ? cell.padStart(widths[i]) : cell.padEnd(widths[i])
      ).join(" | ")
    } |`;
  const rule = widths.map((width, i) =>
    "-".repeat(width - 1) + (i ? ":" : "-")
  );
  console.log(
    [`\n${title}\n`, ...[rows[0], rule, ...rows.slice(1)].map(line)].join("\n"),
  );
}

/** Measures each entrant in turn, over and over, and gives each one's median. */
export async function interleave<T>(
  entrants: readonly T[],
  rounds: number,
  measure: (entrant: T) => Promise<number>,
): Promise<number[]> {
  const samples = entrants.map((): number[] => []);
  // The first round only warms up, and each starts with a different entrant.
  for (let round = 0; round <= rounds; round++) {
    for (let turn = 0; turn < entrants.length; turn++) {
      const i = (turn + round) % entrants.length;
      const sample = await measure(entrants[i]);
      if (round > 0) samples[i].push(sample);
    }
  }
  return samples.map(median);
}
