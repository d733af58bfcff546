/**
 * Patterns: as the bindings of loops and closures, and as the tests of `match`
 * and `if let` inside an expression.
 *
 * @module
 */
import { type Context, extend } from "./context.ts";
import {
  atom,
  chain,
  commas,
  fill,
  not,
  present,
  type Ts,
  Untranslatable,
} from "./output.ts";
import type { Expr } from "./syntax.ts";
import { translate } from "./translate.ts";
import { BOOL, itemOf, type Type, UNKNOWN } from "./types.ts";

/** Rust may use these as names, and TypeScript may not. */
const RESERVED = new Set(
  ("case catch class debugger default delete export extends finally function " +
    "implements import instanceof interface new null package private " +
    "protected public switch this throw var void with arguments eval")
    .split(" "),
);

/** Whether TypeScript reserves a name that is free in Rust. */
export function isReserved(name: string): boolean {
  return RESERVED.has(name);
}

/** A pattern without its `&`, `ref`, `mut` and parentheses. */
export function peel(pattern: Expr): Expr {
  if (pattern.kind === "group") return peel(pattern.inner);
  return pattern.kind === "unary" && /^(&|ref|mut)$/.test(pattern.operator)
    ? peel(pattern.operand)
    : pattern;
}

/**
 * The TypeScript binding for a pattern that cannot fail, whose names are added
 * to `names`. Those in `taken` get another name.
 */
export function bindingOf(
  written: Expr,
  type: Type,
  names: Map<string, Ts>,
  taken: ReadonlySet<string> = new Set(),
): string {
  const pattern = peel(written);
  if (pattern.kind === "name") {
    let name = pattern.name;
    while (taken.has(name) || isReserved(name)) name += "_";
    names.set(pattern.name, atom(name, type));
    return name;
  }
  if (pattern.kind !== "tuple" && pattern.kind !== "array") {
    throw new Untranslatable("only names and tuples can be bound here");
  }
  const items = pattern.items.map((item, i) => {
    // TypeScript would refuse a second `_`.
    if (item.kind === "name" && item.name === "_") return atom("");
    return atom(bindingOf(item, partOf(type, i), names, taken));
  });
  return `[${commas(items).replace(/(, )+$/, "")}]`;
}

/** The type of one item of a tuple or a list. */
export function partOf(type: Type, index: number): Type {
  return type.kind === "tuple" ? type.items[index] ?? UNKNOWN : itemOf(type);
}

/** What must hold for a pattern to match, and the context where it has. */
export interface Matched {
  /** Absent when the pattern matches anything. */
  test: Ts | undefined;
  context: Context;
}

/** Tests a value against a pattern, whose names become parts of the value. */
export function match(pattern: Expr, value: Ts, context: Context): Matched {
  const names = new Map<string, Ts>();
  const test = all(testsOf(pattern, value, names, context));
  const words = names.size ? value.text.match(/[\p{ID_Continue}$]+/gu) : null;
  const inlined = new Set([...context.inlined, ...words ?? []]);
  const scope = extend(context.scope, names);
  return { test, context: { ...context, scope, inlined } };
}

/** The conditions joined with `&&`, or nothing if there are none. */
export function all(tests: readonly (Ts | undefined)[]): Ts | undefined {
  const [first, ...rest] = tests.filter((test) => test !== undefined);
  return first && chain("&&", [first, ...rest]);
}

function testsOf(
  written: Expr,
  value: Ts,
  names: Map<string, Ts>,
  context: Context,
): Ts[] {
  const pattern = peel(written);
  const within = (part: Expr, ts: Ts) => testsOf(part, ts, names, context);
  const compare = (operator: string, to: Expr) =>
    fill(`$0 ${operator} $1`, BOOL, value, translate(to, context));
  switch (pattern.kind) {
    case "name":
      if (pattern.name === "None") return [fill("$0 == null", BOOL, value)];
      if (/^(?:[A-Z]|true$|false$)/.test(pattern.name)) break;
      if (pattern.name !== "_") names.set(pattern.name, value);
      return [];
    case "tuple":
      return pattern.items.flatMap((item, i) =>
        within(
          item,
          value.parts?.[i] ?? fill(`$0[${i}]`, partOf(value.type, i), value),
        )
      );
    case "range":
      if (!pattern.from && !pattern.to) break;
      return [
        pattern.from && compare(">=", pattern.from),
        pattern.to && compare(pattern.inclusive ? "<=" : "<", pattern.to),
      ].filter((test) => test !== undefined);
    case "binary": {
      const bound = names.size;
      const [a, b] = [pattern.left, pattern.right].map((side) =>
        all(within(side, value))
      );
      if (names.size === bound) return a && b ? [chain("||", [a, b])] : [];
      throw new Untranslatable("a pattern binds a name beside a `|`");
    }
    case "call": {
      const [test, inner] = variantOf(pattern.callee, value);
      return [test, ...pattern.items.flatMap((item) => within(item, inner))];
    }
    case "array":
    case "struct":
      throw new Untranslatable("a pattern takes a slice or a struct apart");
  }
  return [compare("===", pattern)];
}

/** The test for `Some`, `Ok` or `Err`, and the value inside. */
function variantOf(variant: Expr, value: Ts): [test: Ts, inner: Ts] {
  const [inner = UNKNOWN, error = UNKNOWN] = value.type.items;
  const ok = fill("$0.ok", BOOL, value);
  switch (variant.kind === "name" && variant.name) {
    case "Some":
      return [fill("$0 != null", BOOL, value), present(value, inner)];
    case "Ok":
      return [ok, fill("$0.value", inner, value)];
    case "Err":
      return [not(ok), fill("$0.error", error, value)];
    default:
      throw new Untranslatable("TypeScript has no enums that hold data");
  }
}
