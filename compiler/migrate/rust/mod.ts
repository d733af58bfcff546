/**
 * Finds Rust in a template, and says how to spell it in TypeScript.
 *
 * @module
 */
import type { Code, Name } from "../../syntax/ast.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import {
  type Advice,
  rustExpression,
  rustImport,
  rustPattern,
  rustType,
} from "../../diagnostics/rust.ts";
import { type Span, textOf } from "../../source/span.ts";
import type { Scope } from "./context.ts";
import { showsRust, showsTypeScript } from "./evidence.ts";
import { atom } from "./output.ts";
import { parseRust } from "./parse.ts";
import { bindingOf } from "./patterns.ts";
import { parseWhole, type Rewrite, rewrite } from "./rewrite.ts";
import { translate } from "./translate.ts";
import { parseType, spellType, typesIn, UNKNOWN } from "./types.ts";

/** All the Rust that also parses as TypeScript has one of these. */
const SUSPECT =
  /\w![([]|\d\.\.|\b(?:Some|None|Ok|Err)\b|\.\s*[a-z]+_\w+\s*\(|\bas\s+[iuf](?:\d|size)/;

/** Where the expression at `at` ends, if it parses as Rust. */
export function rustExpressionEnd(
  text: string,
  at: number,
): number | undefined {
  return parseRust(text, { start: at, end: text.length })?.expr.end;
}

/** The error for an expression, if it is Rust and not sound TypeScript. */
export function rustDiagnostic(
  text: string,
  code: Code,
  isBound: (name: string) => boolean,
): Diagnostic | undefined {
  if (code.ast && !SUSPECT.test(textOf(text, code))) return undefined;
  const parsed = parseWhole(text, code);
  if (!parsed || !showsRust(parsed.expr, isBound)) return undefined;
  const dialect = showsTypeScript(parsed.expr) ? "mixed" : "rust";
  const scope: Scope = (name) => isBound(name) ? atom(name) : undefined;
  const result = rewrite(
    { text, dialect, scope },
    parsed.comments,
    (context) => translate(parsed.expr, context),
  );
  return rustExpression(code, adviceOf(result));
}

/** The error for a binding such as `(a, b)` or `&x`. */
export function rustPatternDiagnostic(text: string, span: Span): Diagnostic {
  const parsed = parseWhole(text, span);
  if (!parsed) return rustPattern(span, { reason: "it cannot read it" });
  const result = rewrite(
    { text, dialect: "rust", scope: () => undefined },
    parsed.comments,
    () => atom(bindingOf(parsed.expr, UNKNOWN, new Map())),
  );
  return rustPattern(span, adviceOf(result));
}

/**
 * The error for the type at `at`, if it is Rust that TypeScript would refuse or
 * misread, such as `(A, B)` or `&[T]`. Its span is the whole type.
 */
export function rustTypeDiagnostic(
  text: string,
  at: number,
): Diagnostic | undefined {
  const type = parseType(text, { start: at, end: text.length });
  if (!type || !typesIn(type).some(({ foreign }) => foreign)) return undefined;
  return rustType(type, { spelling: spellType(text, type, () => false) });
}

function adviceOf(result: Rewrite): Advice {
  if ("reason" in result) return result;
  return { spelling: result.ts.text, caution: result.doubts[0]?.text };
}

/** The error for an import's path, if it names a Rust module. */
export function rustImportDiagnostic(path: Name): Diagnostic | undefined {
  if (!/^(?:\w+(?:::\w+)+|crate|super|std)$/.test(path.text)) return undefined;
  return rustImport(path, path.text, /^(?:std|core|alloc)\b/.test(path.text));
}
