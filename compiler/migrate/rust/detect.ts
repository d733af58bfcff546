/**
 * Tells which language an expression is written in, where it shows.
 *
 * @module
 */
import { isChar, isRustNumber, isRustString } from "./literals.ts";
import { isVariant } from "./paths.ts";
import { rulesOf } from "./rules.ts";
import { childrenOf, type Expr, someExpr } from "./syntax.ts";
import { isNumberType } from "./types.ts";

const MACRO = /^(?:format|vec|matches|concat|env|include_str|println|todo)$/;
const SCRIPT_OPERATOR = /^(?:===|!==|\?\?|\*\*|>>>|instanceof)$/;
const SCRIPT_NAME = /^(?:null|undefined|Math|JSON|Object|Array|Number|String)$/;
const SCRIPT_FUNCTION = /^(?:range|js|json|trusted)$/;

/** Whether an expression holds anything that sound TypeScript would not. */
export function hasRustSyntax(
  expr: Expr,
  isBound: (name: string) => boolean,
): boolean {
  if (isRust(expr, isBound)) return true;
  if (expr.kind !== "closure") {
    return childrenOf(expr).some((child) => hasRustSyntax(child, isBound));
  }
  const isParameter = (name: string) =>
    expr.parameters.some((parameter) =>
      someExpr(parameter, (part) => part.kind === "name" && part.name === name)
    );
  return hasRustSyntax(expr.body, (name) => isParameter(name) || isBound(name));
}

function isRust(expr: Expr, isBound: (name: string) => boolean): boolean {
  switch (expr.kind) {
    case "name":
      return isVariant(expr.name) && !isBound(expr.name);
    case "string":
      return isRustString(expr.raw);
    case "number":
      return isRustNumber(expr.raw);
    case "unary":
      return expr.operator === "&" || expr.operator === "*";
    case "cast":
      return isNumberType(expr.type.name) && !isBound(expr.type.name);
    case "field":
      return /^\d/.test(expr.name);
    case "method":
      // A TypeScript object may well have a `.clone()`, but not a `.to_string()`.
      return expr.turbofish !== undefined ||
        (expr.name.includes("_") &&
          rulesOf(expr).length > 0);
    case "macro":
      return MACRO.test(expr.name) && !isBound(expr.name);
    case "array":
      return expr.repeats;
    case "closure":
      return !expr.arrow;
    default:
      return /^(?:path|range|try|struct|if|match)$/.test(expr.kind);
  }
}

/** Whether an expression holds anything that Rust would not. */
export function hasTypeScriptSyntax(expr: Expr): boolean {
  return someExpr(expr, isTypeScript);
}

function isTypeScript(expr: Expr): boolean {
  switch (expr.kind) {
    case "name":
      return SCRIPT_NAME.test(expr.name);
    case "string":
      return expr.raw.startsWith("'") && !isChar(expr.raw);
    case "unary":
      return !/^(?:[&*!-]|ref|mut)$/.test(expr.operator);
    case "binary":
      return SCRIPT_OPERATOR.test(expr.operator);
    case "cast":
      return !isNumberType(expr.type.name) && expr.type.name !== "char";
    case "field":
      return expr.optional || /[a-z][A-Z]/.test(expr.name) ||
        (expr.name === "length" && !isProps(expr.object));
    case "call":
      return expr.callee.kind === "name" &&
        SCRIPT_FUNCTION.test(expr.callee.name);
    case "method":
      return /^(?:includes|some|every|slice|entries|has|at)$|[a-z][A-Z]/.test(
        expr.name,
      );
    case "closure":
      return expr.arrow;
    default:
      return expr.kind === "script" || expr.kind === "ternary";
  }
}

function isProps(expr: Expr): boolean {
  return expr.kind === "name" && expr.name === "props";
}
