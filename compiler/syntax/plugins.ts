/**
 * The parts of the compiler that few templates need. They are slow to load, so
 * they are handed to the parser rather than imported by it.
 *
 * @module
 */
import type { Diagnostic } from "../diagnostics/mod.ts";
import type { Span } from "../source/mod.ts";
import type { Code, Template } from "./ast.ts";

/** The plugins that a template is parsed and analysed with. */
export interface Plugins {
  /** Without it, Rust gets the same errors as any broken TypeScript. */
  rust?: RustTranslator;
  /** A template with `ruitl:scoped` cannot be compiled without it. */
  css?: CssScoper;
  /** Without it, a slip gets the parser's own errors, which show its effects. */
  repair?: Repairer;
}

/** Gives a template's diagnostics again, with causes in place of their effects. */
export type Repairer = (
  template: Template,
  diagnostics: Diagnostic[],
  host: RepairHost,
) => Diagnostic[];

/** What a {@linkcode Repairer} may ask about the rest of the project. */
export interface RepairHost {
  /** The names of a component's props, in order, if there is such a component. */
  propsOf(component: string): string[] | undefined;
  /** The diagnostics that the file would have if it held this template. */
  diagnose(repaired: Template): Diagnostic[];
}

/** All the tags of other template languages that parse as RUITL match this. */
const MAY_BE_FOREIGN =
  /[<{]%|\{#|\{\{[^{}\n]{0,80}(?:\bif |\|)|<\?(?:php|=)|@(?:end|[a-z]+\(\$|include\(|extends\(|yield\(|\*|RenderBody|\w+\.Raw\(|(?:await )?Html\.Partial)/;

/** Whether a {@linkcode Repairer} may have something to say of a template. */
export function needsRepair(
  { text, diagnostics }: Pick<Template, "text" | "diagnostics">,
): boolean {
  return diagnostics.length > 0 || MAY_BE_FOREIGN.test(text);
}

/** Reads the CSS of a `<style ruitl:scoped>`. */
export interface CssScoper {
  /**
   * Limits the CSS at `span` to the elements that have `attribute`. `parent` gives
   * a selector for the element around the style, if an `@scope` needs one.
   */
  scope(
    text: string,
    span: Span,
    attribute: string,
    parent?: (at: Span) => string,
  ): ScopedCss;
}

/** A scoped style sheet. */
export interface ScopedCss {
  /** The CSS, with no line breaks, in short pieces that follow the source's lines. */
  lines: string[];
  /** What each compound selector that was scoped asks of an element. */
  compounds: (Span & { tag?: string; classes: string[]; ids: string[] })[];
  /** The name of each property that a rule sets. */
  properties: (Span & { name: string })[];
  /** Each `@keyframes`: its name, where it starts, and its rules without white space. */
  keyframes: { name: string; span: Span; css: string }[];
  /** The mistakes in it. */
  diagnostics: Diagnostic[];
}

/** Recognises Rust, and makes errors that show the same code in TypeScript. */
export interface RustTranslator {
  /** Where the expression that starts at `at` ends, if it parses as Rust. */
  expressionEnd(text: string, at: number): number | undefined;

  /** The error for an expression, if it is Rust and not sound TypeScript. */
  checkExpression(
    text: string,
    code: Code,
    isBound: (name: string) => boolean,
  ): Diagnostic | undefined;

  /** The error for a binding such as `(a, b)` or `&x`. */
  explainPattern(text: string, span: Span): Diagnostic;

  /**
   * The error for the type that starts at `at`, if it is Rust that TypeScript
   * would refuse or misread, such as `(A, B)` or `&[T]`. It spans the type.
   */
  checkType(text: string, at: number): Diagnostic | undefined;
}

/** All the Rust that also parses as TypeScript matches this. */
export const MAY_BE_RUST: RegExp =
  /\w![([]|\d\.\.|\b(?:Some|None|Ok|Err)\b|\.\s*[a-z]+_\w+\s*\(|\bas\s+[iuf](?:\d|size)|(?<!&)&\s*\[/;
