/** Prints values and their differences, for a failed assertion. @module */
// deno-lint-ignore no-import-prefix -- stand-ins stay out of the published manifest
import { diffLines } from "npm:diff@9.0.0";

export function show(value: unknown): string {
  return Deno.inspect(value, {
    depth: Infinity,
    iterableLimit: Infinity,
    strAbbreviateSize: Infinity,
    compact: false,
    sorted: true,
    getters: true,
  });
}

export function showDifference(actual: unknown, expected: unknown): string {
  const areTexts = typeof actual === "string" && typeof expected === "string";
  const linesOf = (value: unknown) =>
    areTexts
      ? JSON.stringify(value).replaceAll("\\n", "\\n\n") + "\n"
      : show(value) + "\n";
  const rows = diffLines(linesOf(actual), linesOf(expected)).map((change) => {
    const sign = change.added ? "+" : change.removed ? "-" : " ";
    return change.value.replace(/.*\n/g, (line) => `${sign}   ${line}`);
  });
  return `\n\n    [Diff] Actual / Expected\n\n${rows.join("")}`;
}
