/**
 * Finds Rust in a template, and says how to spell it in TypeScript.
 *
 * @module
 */
import type { Code, Name } from "../ast.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import {
  rustExpression,
  rustImport,
  rustPattern,
} from "../diagnostics/rust.ts";
import type { Span } from "../source/span.ts";
import { parseRust } from "./parse.ts";

/** Where the Rust expression that starts at `at` ends, if one does. */
export function rustExpressionEnd(
  text: string,
  at: number,
): number | undefined {
  return parseRust(text, { start: at, end: text.length })?.expr.end;
}

/** The error for an expression, if it is Rust. */
export function rustDiagnostic(
  _text: string,
  code: Code,
  _isBound: (name: string) => boolean,
): Diagnostic | undefined {
  return code.ast ? undefined : rustExpression(code, { reason: "it is Rust" });
}

/** The error for a binding such as `(a, b)` or `&x`. */
export function rustPatternDiagnostic(_text: string, span: Span): Diagnostic {
  return rustPattern(span, { reason: "it is Rust" });
}

/** The error for an import's path, if it names a Rust module. */
export function rustImportDiagnostic(path: Name): Diagnostic | undefined {
  if (!/^(?:\w+(?:::\w+)+|crate|super|std)$/.test(path.text)) return undefined;
  return rustImport(path, path.text, /^(?:std|core|alloc)\b/.test(path.text));
}
