/** Finds where one of TypeScript's errors ends, when Deno does not say. @module */
import { matchAt, type Span } from "../../source/mod.ts";
import { readTypeScript } from "../../typescript/mod.ts";
import { quotedIn } from "./message.ts";

/** What TypeScript says of a range of code. */
export interface TypeScriptError {
  /** TypeScript's number, such as 2339, or Deno's word, such as `no-local`. */
  code: number | string;
  /** With its reasons, one to a line. */
  message: string;
  /** Empty when only the start is known. */
  span: Span;
}

const TOKEN = /[\p{ID_Continue}$]+|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|./uy;

/** The errors that are about a whole expression, wherever they point. */
const ABOUT_EXPRESSION = [2345, 2367, 2379, 2488, 2769];
/** These may be about a name that is declared, or about a value. */
const ABOUT_EITHER = [2322, 2375, 2559, 2739, 2740, 2741];

/**
 * The range of an error. `deno check` gives no end for one that spans lines or
 * lies in a long line, so that is worked out from the code.
 */
export function spanOfError(error: TypeScriptError, code: string): Span {
  const { start, end } = error.span;
  if (end > start) return error.span;
  const isValue = ABOUT_EXPRESSION.includes(Number(error.code)) ||
    (ABOUT_EITHER.includes(Number(error.code)) && /[{[]/.test(code[start]));
  if (isValue) {
    const piece = readTypeScript(code, start, "expression");
    if (typeof piece === "object" && "ast" in piece) {
      return { start, end: piece.end };
    }
  }
  const token = matchAt(TOKEN, code, start) ?? "";
  const [name = ""] = quotedIn(error.message);
  const named = code.startsWith(name, start) ? name.length : 0;
  return { start, end: start + Math.max(token.length, named) };
}
