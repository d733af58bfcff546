/** Reads string literals, for paths and names. @module */
import type { Name } from "../syntax/mod.ts";
import { tryCode } from "./code.ts";
import type { Cursor } from "./cursor.ts";

/** A string literal of TypeScript, in either kind of quotes. */
export const STRING = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/y;

/** Reads a string literal, if one is here. `text` is its value. */
export function stringLiteral(p: Cursor): Name | undefined {
  const source = p.peek(STRING)?.[0];
  if (!source) return;
  const start = p.pos;
  const context = { goal: "expression", stops: "" } as const;
  const ast = tryCode(p, context, start + source.length)?.ast;
  if (ast?.type !== "Literal") return;
  return { ...p.from(start), text: String(ast.value) };
}
