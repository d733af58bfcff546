/** The state of one file's migration, and the rewriting of one expression. @module */
import type { Code, Expression } from "../syntax/mod.ts";
import { type Diagnostic, rustLeft, rustReview } from "../diagnostics/mod.ts";
import {
  atom,
  bindingOf,
  type Context,
  type Dialect,
  type Expr,
  firstKnown,
  hasRustSyntax,
  hasTypeScriptSyntax,
  parseWhole,
  type Rewrite,
  rewrite,
  type Scope,
  translate,
  type Ts,
  type Type,
  UNKNOWN,
} from "./rust/mod.ts";
import { type Edit, type Span, spanOf, textOf } from "../source/mod.ts";
import { boundBy } from "../typescript/mod.ts";
import type { FileInfo } from "./language.ts";

/** Translates an expression, with any conversion that its position needs. */
export type Translator = (expr: Expr, context: Context) => Ts;

/** Collects the edits to one file, and what to tell its author. */
export class Migrator {
  readonly edits: Edit[] = [];
  readonly diagnostics: Diagnostic[] = [];

  constructor(readonly text: string, readonly file: FileInfo) {}

  /** The names that the file's top level binds. */
  readonly fileScope: Scope = (name) =>
    this.file.bound.has(name) ? atom(name) : undefined;

  replace(span: Span, text: string): void {
    if (text === textOf(this.text, span)) return;
    this.edits.push({ span: spanOf(span), text });
  }

  review(span: Span, note: string): void {
    if (this.file.language === "typescript") return;
    this.diagnostics.push(rustReview(span, note));
  }

  /** Rewrites an expression, and gives its type unless it had to be left. */
  expression(
    expression: Expression | undefined,
    scope: Scope,
    translator: Translator = translate,
  ): Type | undefined {
    if (!expression) return undefined;
    if (expression.kind === "code") {
      return this.#code(expression, scope, translator);
    }
    this.expression(expression.test, scope);
    const branches = [expression.consequent, expression.alternate];
    return firstKnown(
      ...branches.map((it) =>
        this.expression(it, scope, translator) ?? UNKNOWN
      ),
    );
  }

  /** Rewrites a binding of this type, and adds what it binds to `names`. */
  bind(
    code: Code | undefined,
    type: Type | undefined = UNKNOWN,
    names: Map<string, Ts>,
  ): void {
    if (code?.ast) {
      const isWhole = code.ast.type === "Identifier";
      for (const { name } of boundBy(code.ast)) {
        names.set(name, atom(name, isWhole ? type : UNKNOWN));
      }
    } else if (code) {
      const translator: Translator = (expr) =>
        atom(bindingOf(expr, type, names));
      this.#code(code, this.fileScope, translator);
    }
  }

  #code(code: Code, scope: Scope, translator: Translator): Type | undefined {
    const { text } = this;
    const parsed = parseWhole(text, code);
    if (!parsed) return undefined;
    const { expr, comments } = parsed;
    const as = (dialect: Dialect) =>
      rewrite({ text, dialect, scope }, comments, (it) => translator(expr, it));
    const { language } = this.file;
    const dialect = hasTypeScriptSyntax(expr) ? "mixed" : "rust";
    const isRust = language === "rust" || !code.ast ||
      hasRustSyntax(expr, (name) => scope(name) !== undefined);
    // A method that its declared type lacks also shows that it is Rust.
    const plain = isRust ? undefined : as("typescript");
    if (!plain || !("ts" in plain) || plain.ts.text !== textOf(text, code)) {
      return this.#accept(code, as(dialect));
    }
    const other = language === "mixed" && dialect === "rust"
      ? as("rust")
      : plain;
    if ("ts" in other && other.ts.text !== plain.ts.text) {
      this.review(code, `if this is Rust, write \`${other.ts.text}\``);
    }
    return plain.ts.type;
  }

  #accept(code: Code, result: Rewrite): Type | undefined {
    if ("reason" in result) {
      this.diagnostics.push(rustLeft(code, result.reason));
      return undefined;
    }
    this.replace(code, result.ts.text);
    const reviewNotes = new Map(
      result.reviewNotes.map(({ text, span }) => [text, span]),
    );
    for (const [note, span] of reviewNotes) {
      this.diagnostics.push(rustReview(span, note));
    }
    return result.ts.type;
  }
}
