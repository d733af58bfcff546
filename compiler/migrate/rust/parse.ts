/**
 * The operators of Rust expressions, with TypeScript's mixed in. The operands
 * are in `parse_primary.ts`.
 *
 * @module
 */
import type { Span } from "../../source/mod.ts";
import { readItems, readPrimary } from "./parse_primary.ts";
import { readSingleType, readTypeArguments } from "./parse_type.ts";
import { NAME, Scanner } from "./scanner.ts";
import type { Expr } from "./syntax.ts";

/** Rust's order, loosest first. It differs from TypeScript's at `==`. */
const BINARY = [
  "??",
  "||",
  "&&",
  "== != === !== < > <= >= instanceof",
  "|",
  "^",
  "&",
  "<< >> >>>",
  "+ -",
  "* / %",
  "**",
].map((operators) => operators.split(" "));

const OPERATOR =
  /\?\?|\|\||&&|[=!]==?|<<|>>>?|[<>]=?|\*\*|[|^&+*/%-]|instanceof\b/y;
/** A `&` or `*` must touch its operand: `1 +* 2` is a slip, and not Rust. */
const PREFIX =
  /&\s*mut\b|\.\.\.|&(?!\s)|\*(?![\s\d])|[!~+-]|(?:typeof|await|void|mut|ref)(?=\s+[\w$([])/y;
const RANGE = /\.\.=?(?!\.)/y;
const NO_OPERAND = /[)\]{},;]|=>|$/y;
const TRY = /\?(?=\s*(?:[)\]},;]|$))/y;

/** An expression, and the comments in it. */
export interface Parsed {
  expr: Expr;
  comments: Span[];
}

/** Parses the expression at the start of a span, which may end sooner. */
export function parseRust(text: string, span: Span): Parsed | undefined {
  return Scanner.run(text, span, (s) => {
    const expr = readExpression(s);
    return { expr, comments: s.comments.filter(({ end }) => end <= expr.end) };
  });
}

/** Reads a whole expression. */
export function readExpression(s: Scanner): Expr {
  return s.nested(() => {
    const test = readRange(s);
    if (!s.eat("?")) return test;
    const then = readExpression(s);
    s.expect(":");
    const otherwise = readExpression(s);
    return s.finish(test.start, { kind: "ternary", test, then, otherwise });
  });
}

/** Reads a pattern, whose `|` is looser than its ranges. */
export function readPattern(s: Scanner): Expr {
  let left = readRange(s, BINARY.length);
  while (s.eat("|")) {
    s.countOperator();
    const right = readRange(s, BINARY.length);
    left = s.finish(left.start, { kind: "binary", operator: "|", left, right });
  }
  return left;
}

function readRange(s: Scanner, level = 0): Expr {
  const start = s.at;
  const from = s.peek(RANGE) ? undefined : readBinary(s, level);
  const operator = s.eat(RANGE);
  if (!operator) return from ?? s.fail();
  const open = s.peek(NO_OPERAND) !== undefined;
  const to = open ? undefined : readBinary(s, level);
  const inclusive = operator === "..=";
  return s.finish(start, { kind: "range", from, to, inclusive });
}

function readBinary(s: Scanner, lowest: number): Expr {
  let left = readCast(s);
  for (;;) {
    const operator = s.peek(OPERATOR) ?? "";
    const level = BINARY.findIndex((group) => group.includes(operator));
    if (level < lowest) return left;
    s.expect(operator);
    s.countOperator();
    const right = readBinary(s, operator === "**" ? level : level + 1);
    left = s.finish(left.start, { kind: "binary", operator, left, right });
  }
}

function readCast(s: Scanner): Expr {
  let operand = readUnary(s);
  while (s.eat(/(?:as|satisfies)\b/y)) {
    s.countOperator();
    const type = readSingleType(s);
    operand = s.finish(operand.start, { kind: "cast", operand, type });
  }
  return operand;
}

/** Reads an operand with its prefixes and suffixes. */
export function readUnary(s: Scanner): Expr {
  const start = s.at;
  const prefix = s.eat(PREFIX);
  if (prefix) {
    const operator = prefix.startsWith("&") ? "&" : prefix;
    const operand = s.nested(() => readUnary(s));
    return s.finish(start, { kind: "unary", operator, operand });
  }
  let expr = readPrimary(s);
  for (let next; (next = readSuffix(s, expr)); expr = next) s.countOperator();
  return expr;
}

function readSuffix(s: Scanner, object: Expr): Expr | undefined {
  const { start } = object;
  const optional = s.eat(/\?\.(?!\d)/y) !== undefined;
  if (s.eat("(")) {
    const items = readItems(s, ")");
    return s.finish(start, { kind: "call", callee: object, items });
  }
  if (s.eat("[")) {
    const index = readExpression(s);
    s.expect("]");
    return s.finish(start, { kind: "index", object, index });
  }
  if (optional || s.eat(/\.(?!\.)/y)) return readMember(s, object, optional);
  if (s.eat(TRY)) return s.finish(start, { kind: "try", operand: object });
  if (s.at === s.end && s.eat(/!(?!=)/y)) {
    return s.finish(start, { kind: "script", items: [object] });
  }
  if (s.peek("`")) {
    return s.finish(start, { kind: "script", items: [object, readPrimary(s)] });
  }
}

function readMember(s: Scanner, object: Expr, optional: boolean): Expr {
  s.eat("r#");
  const name = s.eat(/\d+/y) ?? s.expect(NAME);
  const [turbofish] = s.eat(/::\s*</y) ? readTypeArguments(s) : [];
  if (optional || !s.eat("(")) {
    return s.finish(object.start, { kind: "field", object, name, optional });
  }
  const items = readItems(s, ")");
  const call = { kind: "method", object, name, turbofish, items } as const;
  return s.finish(object.start, call);
}
