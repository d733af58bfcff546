/** Applies the certain fixes of diagnostics to their templates, for `check --fix`. @module */
import { applyEdits, certainFixes, encodeSource } from "@ruitl/compiler";
import { readSource, writeAtomic } from "../fs/mod.ts";
import {
  diagnosticsOf,
  type LocatedDiagnostic,
  type ProjectDiagnostic,
} from "../report/mod.ts";

/** Fixing a slip may reveal one inside it, but never this deep. */
const MAX_ROUNDS = 20;

/** Whether `check --fix` would change something for this diagnostic. */
export function isFixable(
  diagnostic: ProjectDiagnostic,
): diagnostic is LocatedDiagnostic {
  return "source" in diagnostic && diagnostic.fixes?.[0]?.certain === true;
}

/** Rewrites templates in rounds, and keeps count. */
export class Fixer {
  /** How many fixes each file has had, by its path. */
  readonly fixed = new Map<string, number>();
  /** Why a file could not be rewritten, by its path. */
  readonly failures = new Map<string, readonly ProjectDiagnostic[]>();
  #rounds = 0;

  /** Applies one round of fixes, and tells whether any file has changed. */
  apply(diagnostics: readonly ProjectDiagnostic[]): boolean {
    if (this.#rounds >= MAX_ROUNDS) return false;
    let changed = false;
    const files = Map.groupBy(
      diagnostics.filter(isFixable),
      ({ path }) => path,
    );
    for (const [path, fixable] of files) {
      if (this.failures.has(path)) continue;
      try {
        const source = readSource(path);
        // Saved since it was checked: the edits' offsets no longer hold.
        if (source.text !== fixable[0].source.text) continue;
        const fixes = certainFixes(fixable);
        writeAtomic(
          path,
          encodeSource(applyEdits(source.text, fixes.flat()), source),
        );
        this.fixed.set(path, (this.fixed.get(path) ?? 0) + fixes.length);
        changed = true;
      } catch (error) {
        this.failures.set(path, diagnosticsOf(error));
      }
    }
    if (changed) this.#rounds++;
    return changed;
  }
}
