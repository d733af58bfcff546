/** What a translation knows of the code around an expression. @module */
import type { Span } from "../../source/mod.ts";
import type { Ts } from "./output.ts";

/**
 * How to read code that both languages accept.
 *
 * - `rust`: as Rust, so `a / 2` is whole and `.replace(…)` replaces all.
 * - `mixed`: as TypeScript, but `.len()` and its like are Rust's.
 * - `typescript`: as TypeScript, unless a declared type has no such method.
 */
export type Dialect = "rust" | "mixed" | "typescript";

/** What a name stands for, if it is bound. It also knows `props.name`. */
export type Scope = (name: string) => Ts | undefined;

/** A translation that may be wrong, and what its author should check. */
export interface ReviewNote {
  span: Span;
  text: string;
}

/** What translating an expression needs, and where its review notes go. */
export interface Context {
  text: string;
  dialect: Dialect;
  scope: Scope;
  /** The names in code that was put in place of a variable. */
  inlined: ReadonlySet<string>;
  reviewNotes: ReviewNote[];
}

/** A scope with more names in it. */
export function extend(scope: Scope, names: ReadonlyMap<string, Ts>): Scope {
  return names.size === 0 ? scope : (name) => names.get(name) ?? scope(name);
}
