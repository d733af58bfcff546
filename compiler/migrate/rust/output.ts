/**
 * Builds TypeScript from pieces, with parentheses only where they are needed.
 *
 * @module
 */
import { applyEdits, type Span } from "../../source/mod.ts";
import { parseRust } from "./parse.ts";
import { childrenOf, type Expr } from "./syntax.ts";
import { BOOL, type Type, UNKNOWN } from "./types.ts";

/** A TypeScript expression. */
export interface Ts {
  text: string;
  /** How tightly it holds together: see `levelOf`. */
  level: number;
  /** For a function, the type of its result. */
  type: Type;
  /** The same without the parentheses that the author put around it. */
  bare?: Ts;
  /** Its opposite, where that has a better spelling than `!(…)`. */
  negated?: Ts;
  /** The items of a tuple that is written out. */
  parts?: Ts[];
  /** The text and values of a template literal, so that others can absorb it. */
  pieces?: (string | Ts)[];
}

/** TypeScript's order, loosest first. */
const LEVELS = [
  "=> ?: ... =",
  "??",
  "||",
  "&&",
  "|",
  "^",
  "&",
  "== != === !==",
  "< > <= >= instanceof as",
  "<< >> >>>",
  "+ -",
  "* / %",
  "**",
  "prefix",
  "number",
  "member",
].map((operators) => operators.split(" "));

function levelOfOperator(operator: string): number {
  return LEVELS.findIndex((operators) => operators.includes(operator));
}

/** The level of a name, a member, a call, or anything in brackets. */
export const TIGHTEST: number = LEVELS.length - 1;

/** Rewrites repeat their operands, so nesting them can double the text. */
const MAX_LENGTH = 65_536;

/** Thrown for Rust that has no TypeScript spelling. The message says why. */
export class Untranslatable extends Error {}

/** How tightly an expression holds together, were it read as TypeScript. */
export function levelOf(expr: Expr): number {
  switch (expr.kind) {
    case "closure":
    case "ternary":
      return 0;
    case "binary":
      return levelOfOperator(expr.operator);
    case "cast":
      return levelOfOperator("as");
    case "unary":
      return expr.operator === "..." ? 0 : levelOfOperator("prefix");
    case "number":
      return levelOfOperator("number");
    default:
      return TIGHTEST;
  }
}

/** Whether a child of `parent` can be replaced by `ts` with no parentheses. */
export function fits(parent: Expr, child: Expr, { level, text }: Ts): boolean {
  const isFirst = child.start === parent.start;
  if (parent.kind === "binary") {
    const own = levelOf(parent);
    if (parent.operator === "**") return level > own + (isFirst ? 1 : -1);
    if (parent.operator === "??" && level <= levelOfOperator("&&")) {
      return level === own;
    }
    return isFirst ? level >= own : level > own;
  }
  if (parent.kind === "unary") {
    // `- -x` must not become `--x`.
    const doubles = /[+-]/.test(parent.operator) && /^[+-]/.test(text);
    return level >= levelOf(parent) && !doubles;
  }
  if (parent.kind === "closure") return isFirst || !text.startsWith("{");
  return !isFirst || level >= Math.max(levelOf(parent), 1);
}

/** An expression that never needs parentheses. */
export function atom(text: string, type: Type = UNKNOWN): Ts {
  if (text.length > MAX_LENGTH) {
    throw new Untranslatable("its TypeScript would be too long to read");
  }
  return { text, level: TIGHTEST, type };
}

/** The same value, known to be of this type. */
export function typed({ text, level }: Ts, type: Type): Ts {
  return { text, level, type };
}

/** The text of expressions, with commas between. */
export function commas(items: readonly Ts[]): string {
  return items.map((item) => (item.bare ?? item).text).join(", ");
}

/** The source of an expression, with other text in place of its children. */
export function splice(
  source: string,
  expr: Expr,
  replace: (child: Expr, index: number) => string,
): Ts {
  const within = ({ start, end }: Span) => ({
    start: start - expr.start,
    end: end - expr.start,
  });
  const edits = childrenOf(expr).map((child, index) => ({
    span: within(child),
    text: replace(child, index),
  }));
  const text = applyEdits(source.slice(expr.start, expr.end), edits);
  return { ...atom(text), level: levelOf(expr) };
}

/** Puts values in place of `$0`, `$1`… in a TypeScript expression. */
export function fill(pattern: string, type: Type, ...values: Ts[]): Ts {
  const build = (expr: Expr): Ts => {
    const value = expr.kind === "name" && /^\$\d$/.test(expr.name) &&
      values[Number(expr.name.slice(1))];
    if (value) return value.bare ?? value;
    return splice(pattern, expr, (child) => {
      const ts = build(child);
      return fits(expr, child, ts) ? ts.text : `(${ts.text})`;
    });
  };
  const { expr } = parseRust(pattern, { start: 0, end: pattern.length })!;
  return typed(build(expr), type);
}

/** Joins values with a binary operator. */
export function chain(operator: string, [first, ...rest]: [Ts, ...Ts[]]): Ts {
  const join = (a: Ts, b: Ts) => fill(`$0 ${operator} $1`, a.type, a, b);
  return rest.reduce(join, first);
}

/** The opposite of a condition. */
export function not(ts: Ts): Ts {
  return (ts.bare ?? ts).negated ?? fill("!$0", BOOL, ts);
}

/** A value that a test has just shown to be there. */
export function present(ts: Ts, type: Type): Ts {
  // TypeScript narrows a name or a field by itself, but not a call's result.
  const narrows = /^[\p{ID_Continue}$.]+$/u.test(ts.text);
  return fill(narrows ? "$0" : "$0!", type, ts);
}
