/**
 * Finds Rust in a template, and says how to spell it in TypeScript.
 *
 * @module
 */
import {
  type Code,
  MAY_BE_RUST,
  type RustTranslator,
} from "../../syntax/mod.ts";
import {
  type Advice,
  type Diagnostic,
  rustExpression,
  rustPattern,
  rustType,
} from "../../diagnostics/mod.ts";
import { type Span, textOf } from "../../source/mod.ts";
import type { Scope } from "./context.ts";
import { hasRustSyntax, hasTypeScriptSyntax } from "./detect.ts";
import { atom } from "./output.ts";
import { parseRust } from "./parse.ts";
import { bindingOf } from "./patterns.ts";
import { parseWhole, type Rewrite, rewrite } from "./rewrite.ts";
import { translate } from "./translate.ts";
import { parseType, spellType, typesIn, UNKNOWN } from "./types.ts";

export { type Context, type Dialect, extend, type Scope } from "./context.ts";
export { hasRustSyntax, hasTypeScriptSyntax } from "./detect.ts";
export { atom, fill, TIGHTEST, type Ts } from "./output.ts";
export { bindingOf, isReserved, peel } from "./patterns.ts";
export { parseWhole, type Rewrite, rewrite } from "./rewrite.ts";
export { needBuiltin } from "./rules.ts";
export type { Expr, TypeSyntax } from "./syntax.ts";
export { translate } from "./translate.ts";
export {
  firstKnown,
  itemOf,
  namedType,
  optionOf,
  parseType,
  resolveType,
  spellType,
  STRING,
  type Type,
  typeOf,
  typesIn,
  UNKNOWN,
  USIZE,
} from "./types.ts";

/** The parser's plugin for Rust. */
export const rust: RustTranslator = {
  expressionEnd,
  checkExpression,
  explainPattern,
  checkType,
};

function expressionEnd(
  text: string,
  at: number,
): number | undefined {
  return parseRust(text, { start: at, end: text.length })?.expr.end;
}

function checkExpression(
  text: string,
  code: Code,
  isBound: (name: string) => boolean,
): Diagnostic | undefined {
  if (code.ast && !MAY_BE_RUST.test(textOf(text, code))) return undefined;
  const parsed = parseWhole(text, code);
  if (!parsed || !hasRustSyntax(parsed.expr, isBound)) return undefined;
  const dialect = hasTypeScriptSyntax(parsed.expr) ? "mixed" : "rust";
  const scope: Scope = (name) => isBound(name) ? atom(name) : undefined;
  const result = rewrite(
    { text, dialect, scope },
    parsed.comments,
    (context) => translate(parsed.expr, context),
  );
  return rustExpression(code, adviceOf(result));
}

function explainPattern(text: string, span: Span): Diagnostic {
  const parsed = parseWhole(text, span);
  if (!parsed) return rustPattern(span, { reason: "it cannot read it" });
  const result = rewrite(
    { text, dialect: "rust", scope: () => undefined },
    parsed.comments,
    () => atom(bindingOf(parsed.expr, UNKNOWN, new Map())),
  );
  return rustPattern(span, adviceOf(result));
}

function checkType(
  text: string,
  at: number,
): Diagnostic | undefined {
  const type = parseType(text, { start: at, end: text.length });
  if (!type || !typesIn(type).some(({ foreign }) => foreign)) return undefined;
  return rustType(type, { spelling: spellType(text, type, () => false) });
}

function adviceOf(result: Rewrite): Advice {
  if ("reason" in result) return result;
  return { spelling: result.ts.text, caution: result.reviewNotes[0]?.text };
}
