/** Short ways to make the usual operands and operations. @module */
import type { Span } from "../source/mod.ts";
import type { Code, Expression } from "../syntax/mod.ts";
import type { TsNode } from "../typescript/mod.ts";
import type { Operand, Position } from "./operands.ts";
import type { Operation, Put, Run } from "./operations.ts";
import type { Role } from "./role.ts";

/** The writer, as an argument. */
export const WRITER: Operand = { kind: "variable", name: "w" };

/** An object that stands for the place in the code where it is printed. */
export const PLACE: Operand = { kind: "place" };

/** Starts a new line of generated code. It adds nothing to the page. */
export const NEW_LINE: Operation = { kind: "static", lines: ["", ""] };

/** The user's expression. With a role, type errors in it are explained as that. */
export function userValue(
  expression: Expression,
  position: Position = "plain",
  role?: Role,
): Operand {
  const operand: Operand = { kind: "expression", expression, position };
  return role ? standingFor(role, expression, operand) : operand;
}

/** A node of acorn's as code of its own. */
export function codeOf(ast: TsNode): Code {
  return { kind: "code", start: ast.start, end: ast.end, ast };
}

/** The tree of an operand that is the user's TypeScript and no more. */
export function astOf(operand: Operand): TsNode | undefined {
  return operand.kind === "expression" && operand.expression.kind === "code"
    ? operand.expression.ast
    : undefined;
}

/** The operand, mapped to a construct in the template. */
export function standingFor(role: Role, span: Span, operand: Operand): Operand {
  return { ...operand, origin: { role, span } };
}

export function variable(name: string): Operand {
  return { kind: "variable", name };
}

export function data(value: unknown): Operand {
  return { kind: "data", value };
}

export function runtimeCall(name: string, ...operands: Operand[]): Operand {
  return { kind: "runtime", name, arguments: operands };
}

export function hoisted(operand: Operand): Operand {
  return { kind: "hoisted", operand };
}

/** Static HTML. Each line break in it also ends a line of the generated code. */
export function staticHtml(html: string, isProse = false): Operation {
  const lines = html.includes("\n") ? html.split(/(?<=\n)/) : [html];
  if (html.endsWith("\n")) lines.push("");
  return { kind: "static", lines, isProse };
}

export function put(method: Put["method"], value: Operand): Operation {
  return { kind: "put", method, before: [], value };
}

export function run(
  on: Run["on"],
  name: string,
  ...operands: Operand[]
): Operation {
  return { kind: "run", on, name, arguments: operands };
}

export function scope(operations: Operation[]): Operation {
  return { kind: "scope", body: { operations } };
}

/** Runs the operations if the test is truthy. */
export function when(test: Operand, operations: Operation[]): Operation {
  return { kind: "if", branches: [{ test, body: { operations } }] };
}
