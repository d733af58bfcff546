/** Parses the operands of a Rust expression. @module */
import { readExpression, readPattern, readUnary } from "./parse.ts";
import { readSingleType, readType, readTypeArguments } from "./parse_type.ts";
import { NAME, type Scanner } from "./scanner.ts";
import type { Expr, MatchArm } from "./syntax.ts";

const STRING = /"(?:[^"\\]|\\[^])*"|'(?:[^'\\\n]|\\.)*'|r(#*)"[^]*?"\1/y;
/** `0..toFixed()` is a call in TypeScript, not a range. */
const NUMBER_WITH_METHOD =
  /\d+\.(?=\.(?:to(?:Fixed|String|Precision|Exponential|LocaleString)|valueOf|constructor)\b)/y;
const NUMBER =
  /(?:\d[\d_]*(?:\.(?![.a-zA-Z_])[\d_]*)?|\.\d+)(?:[eE][+-]\d+)?\w*/y;
const REGEXP = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\/\w*/y;
const TEMPLATE_TEXT = /[`}](?:[^`\\$]|\\[^]|\$(?!\{))*(?:`|\$\{)/y;
const FIRST_FIELD = /\{\s*[a-z_]\w*\s*(?::(?!:)|,)/y;

/** Reads a literal, a name, or anything in brackets. */
export function readPrimary(s: Scanner): Expr {
  const start = s.at;
  const string = s.eat(STRING);
  if (string) return s.finish(start, { kind: "string", raw: string });
  const number = s.eat(NUMBER_WITH_METHOD) ?? s.eat(NUMBER);
  if (number) return s.finish(start, { kind: "number", raw: number });
  if (s.eat(REGEXP)) return s.finish(start, { kind: "script", items: [] });
  if (s.peek("`")) return readTemplate(s);
  if (s.eat("(")) return readParentheses(s, start);
  if (s.eat("[")) return s.finish(start, { kind: "array", ...readArray(s) });
  if (s.eat("{")) return readObject(s, start);
  if (s.eat(/\||move\s*\|(?!\|)/y)) return readClosure(s, start);
  if (s.peek(/if\b/y)) return readIf(s);
  if (s.eat(/match\s(?=\s*[\w&*("])/y)) return readMatch(s, start);
  if (s.eat(/new\s+[\w$.]+/y)) return readNew(s, start);
  return readNamed(s);
}

/** Reads arguments, and the bracket that closes them. */
export function readItems(s: Scanner, close: string): Expr[] {
  return s.list(close, () => readExpression(s));
}

function readArray(s: Scanner): { items: Expr[]; repeats: boolean } {
  if (s.eat("]")) return { items: [], repeats: false };
  const first = readExpression(s);
  const repeats = s.eat(";") !== undefined;
  if (!repeats && !s.peek("]")) s.expect(",");
  return { items: [first, ...readItems(s, "]")], repeats };
}

function readTemplate(s: Scanner): Expr {
  const start = s.at;
  const items: Expr[] = [];
  while (!s.expect(TEMPLATE_TEXT).endsWith("`")) {
    items.push(readExpression(s));
    if (!s.peek("}")) s.fail();
  }
  return s.finish(start, { kind: "script", items });
}

function readParentheses(s: Scanner, start: number): Expr {
  let hasComma = false;
  const items = s.list(")", () => {
    const item = readExpression(s);
    if (s.eat(":")) readType(s);
    hasComma ||= s.peek(",") !== undefined;
    return item;
  });
  if (startsArrow(s)) return readArrow(s, start, items);
  const [inner] = items;
  return inner && !hasComma
    ? s.finish(start, { kind: "group", inner })
    : s.finish(start, { kind: "tuple", items });
}

/** In the head of an arm, `=>` ends the expression instead. */
function startsArrow(s: Scanner): boolean {
  return !s.inArmHead && s.eat("=>") !== undefined;
}

function readArrow(s: Scanner, start: number, parameters: Expr[]): Expr {
  const body = readExpression(s);
  return s.finish(start, { kind: "closure", arrow: true, parameters, body });
}

function readClosure(s: Scanner, start: number): Expr {
  const parameters = s.list("|", () => {
    const parameter = s.nested(() => readUnary(s));
    if (s.eat(":")) readSingleType(s);
    return parameter;
  });
  if (s.eat("->")) readSingleType(s);
  const body = readResult(s);
  return s.finish(start, { kind: "closure", arrow: false, parameters, body });
}

function readNew(s: Scanner, start: number): Expr {
  if (s.eat("<")) readTypeArguments(s);
  const items = s.eat("(") ? readItems(s, ")") : [];
  return s.finish(start, { kind: "script", items });
}

function readObject(s: Scanner, start: number): Expr {
  const items = s.list("}", () => {
    const key = s.nested(() => readUnary(s));
    return s.eat(":") ? readExpression(s) : key;
  });
  return s.finish(start, { kind: "script", items });
}

function readResult(s: Scanner): Expr {
  return s.peek("{") ? readBlock(s) : readExpression(s);
}

function readBlock(s: Scanner): Expr {
  s.expect("{");
  const result = readExpression(s);
  s.expect("}");
  return result;
}

function readIf(s: Scanner): Expr {
  const start = s.at;
  s.expect("if");
  const pattern = s.eat(/let\b/y) ? s.nested(() => readPattern(s)) : undefined;
  if (pattern) s.expect("=");
  const test = readExpression(s);
  const then = readBlock(s);
  const otherwise = s.eat(/else\b/y)
    ? s.nested(() => s.peek("if") ? readIf(s) : readBlock(s))
    : undefined;
  return s.finish(start, { kind: "if", pattern, test, then, otherwise });
}

function readMatch(s: Scanner, start: number): Expr {
  const subject = readExpression(s);
  const arms: MatchArm[] = [];
  s.expect("{");
  do {
    s.countOperator();
    s.inArmHead = true;
    const pattern = s.nested(() => readPattern(s));
    const guard = s.eat(/if\b/y) ? readExpression(s) : undefined;
    s.inArmHead = false;
    s.expect("=>");
    arms.push({ pattern, guard, result: readResult(s) });
    s.eat(",");
  } while (!s.eat("}"));
  return s.finish(start, { kind: "match", subject, arms });
}

function readNamed(s: Scanner): Expr {
  const start = s.at;
  s.eat("r#");
  let name = s.expect(NAME);
  if (s.at === s.end && s.peek(/![([]/y)) return readMacro(s, start, name);
  const segments = [name];
  while (s.eat("::")) {
    if (s.eat("<")) readTypeArguments(s);
    else segments.push(name = s.expect(NAME));
  }
  if (/^[A-Z]/.test(name) && s.peek(FIRST_FIELD)) {
    const struct = s.attempt(() => readStruct(s, start));
    if (struct) return struct;
  }
  if (segments.length > 1) return s.finish(start, { kind: "path", segments });
  const expr: Expr = s.finish(start, { kind: "name", name });
  return startsArrow(s) ? readArrow(s, start, [expr]) : expr;
}

function readStruct(s: Scanner, start: number): Expr {
  s.countOperator();
  s.expect("{");
  const fields = s.list("}", () => {
    const at = s.at;
    const name = s.expect(NAME);
    const key: Expr = s.finish(at, { kind: "name", name });
    return { name, value: s.eat(":") ? readExpression(s) : key };
  });
  // Otherwise the braces were a block of prose: `if a == B { note: this }`.
  if (s.peek(/[,)\];]|$/y) === undefined) s.fail();
  return s.finish(start, { kind: "struct", fields });
}

function readMacro(s: Scanner, start: number, name: string): Expr {
  if (s.expect(/![([]/y) === "![") {
    return s.finish(start, { kind: "macro", name, ...readArray(s) });
  }
  let count = 0;
  const items = s.list(")", () => {
    if (name === "matches" && count++ === 1) {
      return s.nested(() => readPattern(s));
    }
    const left = readExpression(s);
    if (!s.eat("=")) return left;
    const right = readExpression(s);
    return s.finish(left.start, { kind: "binary", operator: "=", left, right });
  });
  return s.finish(start, { kind: "macro", name, items, repeats: false });
}
