/** Gathers all that the compiler has to say of a template. @module */
import {
  type Analysis,
  analyze,
  Lookups,
  signaturesOf,
  withoutSilenced,
} from "./analyze/mod.ts";
import type { Diagnostic } from "./diagnostics/mod.ts";
import { lint } from "./lint/mod.ts";
import { needsRepair, type RepairHost } from "./syntax/mod.ts";

/** The errors and warnings of an analysed template, in order of their places. */
export function diagnose(analysis: Analysis): Diagnostic[] {
  const { template } = analysis;
  const found = lint(analysis);
  const explained = needsRepair(template)
    ? template.plugins.repair?.(template, found, hostFor(analysis))
    : undefined;
  return withoutSilenced(template, explained ?? found)
    .sort((a, b) => a.span.start - b.span.start);
}

function hostFor({ lookups, options }: Analysis): RepairHost {
  return {
    propsOf(name) {
      const signature = lookups.resolve(name)[0]?.signature;
      return signature && (signature.props ?? []).map(({ name }) => name);
    },
    diagnose(repaired) {
      // A repair may reveal components, which the shared index must not learn of.
      const index = lookups.index.clone();
      index.set(lookups.path, signaturesOf(repaired));
      return lint(analyze(repaired, new Lookups(index, lookups.path), options));
    },
  };
}
