/**
 * What the lints of one file share, and their questions about names in scope.
 *
 * @module
 */
import {
  type Analysis,
  hidesBuiltIn,
  IMPLIED,
  PRELUDE,
  type Scope,
} from "../analyze/mod.ts";
import { type Diagnostic, foreignSyntax } from "../diagnostics/mod.ts";
import { expressionOf, namesIn, type TsNode } from "../typescript/mod.ts";

/** What the lints of one file share. */
export class LintContext {
  readonly text: string;
  /** Those of the analysis, and then the warnings. */
  readonly diagnostics: Diagnostic[];
  readonly #mentions = new Map<RegExp, boolean>();

  constructor(readonly analysis: Analysis) {
    this.text = analysis.template.text;
    this.diagnostics = [...analysis.diagnostics];
  }

  report(diagnostic: Diagnostic): void {
    this.diagnostics.push(diagnostic);
  }

  /**
   * Reports a slip in place of the latest diagnostic that is only its effect, if
   * there is one. In place of an error, it is an error too.
   */
  reportCause(
    cause: Diagnostic,
    isEffect: (other: Diagnostic) => boolean,
  ): void {
    const index = this.diagnostics.findLastIndex(isEffect);
    const [effect] = index === -1 ? [] : this.diagnostics.splice(index, 1);
    const { span, message, help, fixes } = cause;
    this.report(
      effect?.severity === "error"
        ? foreignSyntax(span, { message, help, fixes })
        : cause,
    );
  }

  /** Whether a pattern fits anywhere in the file. */
  mentions(pattern: RegExp): boolean {
    const found = this.#mentions.get(pattern) ?? pattern.test(this.text);
    this.#mentions.set(pattern, found);
    return found;
  }

  /** Whether a name is a variable's. A component's is far more likely to be a word. */
  isVariable(name: string, scope: Scope): boolean {
    const { outline } = this.analysis;
    const owner = scope.owner(name);
    if (!owner) return IMPLIED.has(name);
    return owner !== outline.scope ||
      (outline.top.values.has(name) && !/^\p{Lu}\p{Ll}/u.test(name));
  }

  /** Whether `@name(…)` could call something. */
  isComponent(name: string, scope: Scope): boolean {
    return scope.has(name) ||
      this.analysis.lookups.resolve(name).some(({ signature }) =>
        signature.hasBody
      );
  }

  /** The props of the template component of this name, if they are known. */
  propsOf(name: string): string[] | undefined {
    return this.analysis.lookups.resolve(name)[0]?.signature.props?.map((
      { name },
    ) => name);
  }

  /** Whether some text is one expression that reads a variable in scope. */
  readsVariable(source: string, scope: Scope): boolean {
    const ast = expressionOf(source);
    return !!ast &&
      namesIn(ast).values.some(({ name }) => this.isVariable(name, scope));
  }

  /** Whether some text is one expression that would work here, and is no constant. */
  isCode(source: string, scope: Scope): boolean {
    return readsOnlyVariables(expressionOf(source), scope);
  }
}

/** Whether a name has a value that the template gave it, or that every file has. */
export function isBound(name: string, scope: Scope): boolean {
  return scope.has(name) || IMPLIED.has(name) || PRELUDE.has(name);
}

/** Whether an expression reads a name in scope, and nothing unknown. */
export function readsOnlyVariables(
  ast: TsNode | undefined,
  scope: Scope,
): boolean {
  const names = ast ? namesIn(ast).values.map(({ name }) => name) : [];
  return names.some((name) => isBound(name, scope)) &&
    names.every((name) =>
      isBound(name, scope) || name === "undefined" || hidesBuiltIn(name)
    );
}
