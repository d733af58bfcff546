import type { Edit } from "../source/mod.ts";
import type { Diagnostic } from "./diagnostic.ts";

/**
 * The edits of each certain fix that can be applied together with the others.
 * A fix that touches an earlier one is left out, to be offered again later.
 */
export function certainFixes(
  diagnostics: readonly Pick<Diagnostic, "fixes">[],
): Edit[][] {
  const chosen: Edit[][] = [];
  const clashes = ({ span: a }: Edit) =>
    chosen.some((edits) =>
      edits.some(({ span: b }) => a.start <= b.end && b.start <= a.end)
    );
  for (const { fixes } of diagnostics) {
    const fix = fixes?.[0];
    if (fix?.certain && !fix.edits.some(clashes)) chosen.push(fix.edits);
  }
  return chosen;
}
