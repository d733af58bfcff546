/** Shows how two pieces of markup differ. @module */
import { structuredPatch } from "diff";
import { clip, codePointOf, listing, rowsOf, visible } from "./_display.ts";

const CONTEXT_ROWS = 2;
/** Past this many changed rows, a diff is slow to make and of no use. */
const MAX_EDITS = 500;

/** Shows how two pieces of markup, which are not equal, differ. */
export function describeDifference(actual: string, expected: string): string {
  return [
    listing(diffRows(rowsOf(actual), rowsOf(expected))),
    firstDifference(actual, expected),
  ].join("\n\n");
}

function diffRows(actual: string[], expected: string[]): string[] {
  const textOf = (rows: string[]) => rows.map((row) => `${row}\n`).join("");
  const patch = structuredPatch(
    "",
    "",
    textOf(actual),
    textOf(expected),
    "",
    "",
    {
      context: CONTEXT_ROWS,
      maxEditLength: MAX_EDITS,
    },
  );
  if (!patch) {
    const start = sharedStart(actual, expected);
    const sample = (rows: string[]) => rows.slice(start, start + 10);
    return [...diffRows(sample(actual), sample(expected)), "…"];
  }
  return patch.hunks.flatMap(({ lines }, i) => [
    ...(i > 0 ? ["…"] : []),
    ...lines.map((line) => showLine(line, lines)),
  ]);
}

/** A long line is cut to where it parts from the most similar of the other side. */
function showLine(line: string, hunk: string[]): string {
  const [sign, row] = [line[0], line.slice(1)];
  const opposite = { "+": "-", "-": "+" }[sign];
  const shared = hunk
    .filter((other) => other[0] === opposite)
    .map((other) => sharedStart(row, other.slice(1)));
  return `${sign} ${clip(row, Math.max(0, ...shared))}`;
}

/** Spelled out, since two different characters can look the same. */
function firstDifference(actual: string, expected: string): string {
  const [got, wanted] = [[...actual], [...expected]];
  const index = sharedStart(got, wanted);
  return `First difference, at character ${index + 1}: ` +
    `expected ${nameOf(wanted[index])}, got ${nameOf(got[index])}.`;
}

function nameOf(character: string | undefined): string {
  if (character === undefined) return "the end";
  if (character === " ") return "a space";
  if (character === "\n") return "a line break";
  if (/[!-~]/.test(character)) return `\`${character}\``;
  if (visible(character) !== character) return codePointOf(character);
  return `\`${character}\` (${codePointOf(character)})`;
}

function sharedStart(a: ArrayLike<string>, b: ArrayLike<string>): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
