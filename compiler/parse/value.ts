/** Reads a value in braces, and rejects braces that cannot be one. @module */
import type { Code, Nothing, Value } from "../syntax/mod.ts";
import {
  ambiguousRaw,
  doubleBraces,
  emptyBraces,
  foreignTag,
} from "../diagnostics/mod.ts";
import { textOf } from "../source/mod.ts";
import type { TsNode } from "../typescript/mod.ts";
import type { CodeContext } from "./code.ts";
import type { Cursor } from "./cursor.ts";
import { braced, IN_BRACES } from "./expression.ts";

const DOUBLE = /\{\{ *([^{}\n]{0,200}?) *\}\}/y;

/** The tags of Jinja, Liquid, Svelte and templ. None of them is an expression. */
const FOREIGN =
  /\{(?:%[^{}\n]*%|[#:@][a-z ][^{}\n]*|\/(?:if|each|await|key|snippet)| *children\.\.\. *)\}/y;

const IN_TEXT: CodeContext = {
  ...IN_BRACES,
  help: 'write a TypeScript expression here, or `{"{"}` to print a brace',
};
const IN_SAMPLE: CodeContext = {
  ...IN_BRACES,
  help:
    "braces hold a value here too; to show code, put `ruitl:verbatim` on the element",
};

/** What `!` may stand before without being taken for a negation. */
const RAW_OPERANDS: ReadonlySet<TsNode["type"]> = new Set([
  "CallExpression",
  "ChainExpression",
  "Identifier",
  "Literal",
  "MemberExpression",
  "ParenthesizedExpression",
  "TaggedTemplateExpression",
  "TemplateLiteral",
  "TSNonNullExpression",
]);

/** Reads braces that hold comments and nothing else, if they are here. */
export function nothing(p: Cursor): Nothing | undefined {
  if (!p.at(/\{\s*\/[/*]/y)) return;
  return p.attempt(() => {
    const start = p.pos++;
    p.skipTrivia();
    return p.eat("}") ? { kind: "nothing", ...p.from(start) } : undefined;
  });
}

/** Reads `{expression}` or `{!expression}` in markup, or in a sample of code. */
export function value(p: Cursor, sample: boolean): Value | Nothing {
  const start = p.pos;
  if (!sample && p.eat(FOREIGN)) {
    p.report(foreignTag(p.from(start)));
    return { kind: "nothing", ...p.from(start) };
  }
  const double = p.peek(DOUBLE)?.[1];
  if (p.eat(DOUBLE) || p.eat(/\{\s*\}/y)) {
    const span = p.from(start);
    p.report(double ? doubleBraces(span, double) : emptyBraces(span));
    return { kind: "nothing", ...span };
  }
  const comments = nothing(p);
  if (comments) return comments;
  const expression = braced(p, "", sample ? IN_SAMPLE : IN_TEXT);
  const operand = expression.kind === "code" && p.text[expression.start] === "!"
    ? rawOperand(p, expression)
    : undefined;
  return {
    kind: "value",
    ...p.from(start),
    raw: operand !== undefined,
    expression: operand ?? expression,
  };
}

function rawOperand(p: Cursor, whole: Code): Code | undefined {
  const { ast } = whole;
  if (!ast) return { ...whole, start: whole.start + 1 };
  if (ast.type === "UnaryExpression" && RAW_OPERANDS.has(ast.argument.type)) {
    const { argument } = ast;
    return {
      kind: "code",
      start: argument.start,
      end: whole.end,
      ast: argument,
    };
  }
  p.report(ambiguousRaw(whole, textOf(p.text, whole).slice(1)));
}
