/** Finds the templates that a file uses, with or without an import. @module */
import type { Import } from "../syntax/ast.ts";
import {
  ambiguousComponent,
  unknownTemplate,
} from "../diagnostics/components.ts";
import { resolveSpecifier, specifierOf } from "../source/paths.ts";
import type { Span } from "../source/span.ts";
import type { Checker } from "./checker.ts";
import type { IndexEntry } from "./component_index.ts";
import { PRELUDE } from "./outline.ts";

/** In an expression these mean the global, whatever components there are. */
const GLOBALS: ReadonlySet<string> = new Set(
  `Array BigInt Blob Boolean Date Deno Error Event File FormData Function
  Headers Infinity Intl Iterator JSON Map Math NaN Number Object Promise Proxy
  RangeError ReadableStream Reflect RegExp Request Response Set String Symbol
  Temporal TextDecoder TextEncoder TypeError URL URLPattern URLSearchParams
  Uint8Array WeakMap WeakSet`.split(/\s+/),
);

/** Whether importing a component under its own name would hide another thing. */
export function hidesBuiltIn(name: string): boolean {
  return GLOBALS.has(name) || PRELUDE.has(name);
}

/** Checks that an imported template of the same folder exists. */
export function checkImport(checker: Checker, { path }: Import): void {
  const target = resolveSpecifier(checker.lookups.path, path.text);
  if (target && !checker.lookups.has(target)) {
    checker.report(unknownTemplate(path, path.text));
  }
}

/** Imports the components and props types that expressions and types name. */
export function importMentioned(checker: Checker): void {
  const { freeValues, freeTypes } = checker.outline;
  for (const [name, span] of freeValues) {
    if (!/^\p{Lu}/u.test(name) || hidesBuiltIn(name)) continue;
    const found = checker.lookups.resolve(name);
    if (found[0]?.signature.hasBody) adopt(checker, name, span, found);
  }
  for (const [name, span] of freeTypes) {
    const owner = /^(\p{Lu}.*)Props$/u.exec(name)?.[1];
    if (owner) adopt(checker, name, span, checker.lookups.resolve(owner), true);
  }
}

/** Imports the one component found, or reports that there are several. */
export function adopt(
  checker: Checker,
  name: string,
  span: Span,
  found: readonly IndexEntry[],
  typeOnly = false,
): void {
  const from = checker.lookups.path;
  const paths = found.map(({ path }) => path);
  if (paths.length > 1) {
    checker.report(
      ambiguousComponent(span, name, paths, specifierOf(from, paths[0])),
    );
  }
  if (paths.length > 0 && paths[0] !== from) {
    checker.imports.set(name, { path: paths[0], typeOnly });
  }
}
