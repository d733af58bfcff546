/** Finds the templates that a file uses, with or without an import. @module */
import type { Import } from "../syntax/mod.ts";
import {
  ambiguousComponent,
  privateComponent,
  unknownTemplate,
} from "../diagnostics/mod.ts";
import { resolveSpecifier, type Span, specifierOf } from "../source/mod.ts";
import type { Checker } from "./checker.ts";
import type { IndexEntry } from "./component_index.ts";
import { isBound, PRELUDE } from "./outline.ts";
import type { Scope } from "./scope.ts";

/** In an expression these mean the global, unless they are called as only a component is. */
const GLOBALS: ReadonlySet<string> = new Set(
  `Array BigInt Blob Boolean Date Deno Error Event File FormData Function
  Headers Infinity Intl Iterator JSON Map Math NaN Number Object Promise Proxy
  RangeError ReadableStream Reflect RegExp Request Response Set String Symbol
  Temporal TextDecoder TextEncoder TypeError URL URLPattern URLSearchParams
  Uint8Array WeakMap WeakSet`.split(/\s+/),
);

/** The globals that work without `new`, so that only an object of props shows a component. */
const CALLABLE =
  /^(?:Array|BigInt|Boolean|Date|\w*Error|Function|Number|Object|RegExp|String|Symbol)$/;

/** Whether importing a component under its own name would hide another thing. */
export function hidesBuiltIn(name: string): boolean {
  return GLOBALS.has(name) || PRELUDE.has(name);
}

/** Checks that an imported template of the same folder exists. */
export function checkImport(
  checker: Checker,
  { path, bindings }: Import,
): void {
  const target = resolveSpecifier(checker.lookups.path, path.text);
  if (target && !checker.lookups.has(target)) {
    checker.report(unknownTemplate(path, path.text));
  } else if (target) {
    for (const binding of bindings) {
      if (checker.lookups.privateOwners(binding.imported).includes(target)) {
        checker.report(privateComponent(binding, binding.imported, target));
      }
    }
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
  for (const [callee, withProps] of checker.outline.freeCalls) {
    const { name } = callee;
    if (!GLOBALS.has(name) || (CALLABLE.test(name) && !withProps)) continue;
    const found = checker.lookups.resolve(name);
    if (!found[0]?.signature.hasBody) continue;
    adopt(checker, name, callee, found);
    checker.hiddenGlobals.add(callee.start);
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

/** Whether a name is bound, or is one of JavaScript's own. */
export function isKnown(name: string, scope: Scope): boolean {
  return isBound(name, scope) || name === "undefined" || hidesBuiltIn(name);
}
