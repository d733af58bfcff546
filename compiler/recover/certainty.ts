/**
 * Keeps `check --fix` from changing what a template means. Whatever its rule
 * says, a repair is a guess unless it copies every expression unchanged.
 *
 * @module
 */
import { isKnown, outlineOf, walkScoped } from "../analyze/mod.ts";
import type { Diagnostic } from "../diagnostics/mod.ts";
import { type Span, textOf } from "../source/mod.ts";
import { markupIn } from "../syntax/mod.ts";
import { namesIn } from "../typescript/mod.ts";
import type { Revision } from "./revision.ts";

/**
 * The places in the original where a repair wrote an expression that the author
 * did not, or one that reads an unknown name, and so may be meant for the browser.
 */
export function guessedSpans(original: string, repaired: Revision): Span[] {
  const spans: Span[] = [];
  for (const { definition, scope } of outlineOf(repaired.template).components) {
    walkScoped(definition?.body.nodes ?? [], scope, {
      code(code, inner) {
        const place = repaired.original(code);
        // The walk comes to the code inside a `ruitl { … }` by itself.
        if (!place.written || !code.ast || markupIn(code).length > 0) return;
        const isCopy = textOf(original, place)
          .includes(textOf(repaired.template.text, code));
        const names = namesIn(code.ast).values;
        if (!isCopy || !names.every(({ name }) => isKnown(name, inner))) {
          spans.push(place);
        }
      },
    });
  }
  return spans;
}

/** The same diagnostic, with no fix that `check --fix` would apply. */
export function asGuess(diagnostic: Diagnostic): Diagnostic {
  const fixes = diagnostic.fixes?.map((fix) => ({ ...fix, certain: false }));
  return fixes ? { ...diagnostic, fixes } : diagnostic;
}
