/** Reads expressions, `if` expressions and binding patterns. @module */
import type { Code, Expression, IfExpression } from "../syntax/mod.ts";
import { rustPattern, unclosed } from "../diagnostics/mod.ts";
import { code, type CodeContext, tryCode } from "./code.ts";
import type { Cursor } from "./cursor.ts";

/** An expression that a `}` ends. */
export const IN_BRACES: CodeContext = {
  goal: "expression",
  follow: /\}/y,
  closer: "`}`",
  stops: "",
};

/** An expression that a block's `{` ends. */
export const IN_HEAD: CodeContext = {
  goal: "expression",
  follow: /\{/y,
  stops: "{",
};

/** The start of an `if` expression. `if let` is left to the reader of Rust. */
export const IF = /if\b(?!\$|\s+let\b)/y;

/** Reads a TypeScript expression, or `if … { … } else { … }`. */
export function expression(
  p: Cursor,
  context: CodeContext,
  limit?: number,
): Expression {
  return p.at(IF) ? ifExpression(p) : code(p, context, limit);
}

function ifExpression(p: Cursor): IfExpression {
  return p.nested(p.here, () => {
    const start = p.pos;
    p.keyword("if");
    const test = code(p, IN_HEAD);
    const consequent = branch(p);
    const alternate = !p.keyword("else")
      ? undefined
      : p.at(IF)
      ? ifExpression(p)
      : branch(p);
    return {
      kind: "if-expression",
      ...p.from(start),
      test,
      consequent,
      alternate,
    };
  });
}

function branch(p: Cursor): Expression {
  p.skipTrivia();
  if (p.at("{")) return braced(p);
  p.expected("`{`", "write `if test { a } else { b }`");
  return { kind: "code", ...p.from(p.pos), ast: undefined };
}

/** Reads `{expression}`, with `lead` allowed before the expression. */
export function braced(p: Cursor, lead = "", context = IN_BRACES): Expression {
  const open = p.here;
  p.eat("{");
  p.token(lead);
  const errorsBefore = p.diagnostics.length;
  const inner = expression(p, context);
  const closed = p.closer("}");
  if (!closed && p.diagnostics.length === errorsBefore) {
    p.report(unclosed(open, "brace", "}"));
  }
  return inner;
}

const RUST_BINDING =
  /(?:&\s*|(?:ref\s+mut|ref|mut)\s+(?!(?:in|of)\b))\w+|&?\((?:[\w\s,&]|\([\w\s,&]*\))*,[\w\s,&()]*?\)(?=\s*(?:\)\s*=|in\b))/y;

/** Reads a name or a destructuring pattern, if one is here. A parameter may have a default. */
export function binding(
  p: Cursor,
  goal: "pattern" | "parameter" = "pattern",
): Code | undefined {
  const start = p.pos;
  if (!p.eat(RUST_BINDING)) return tryCode(p, { goal, stops: "" });
  const span = p.from(start);
  p.report(
    p.need("rust")?.explainPattern(p.text, span) ??
      rustPattern(span, { reason: "it cannot read it" }),
  );
  return { kind: "code", ...span, ast: undefined };
}
