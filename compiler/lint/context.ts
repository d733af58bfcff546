/**
 * What the lints of one file share, and their questions about the tree and the
 * names in scope.
 *
 * @module
 */
import {
  type Analysis,
  declaredKind,
  IMPLIED,
  isBound,
  isKnown,
  type Scope,
} from "../analyze/mod.ts";
import { type Diagnostic, foreignSyntax } from "../diagnostics/mod.ts";
import { textOf } from "../source/mod.ts";
import { type Element, walk } from "../syntax/mod.ts";
import { expressionOf, namesIn, type TsNode } from "../typescript/mod.ts";

/** A question about one element of a file. */
export type ElementTest = (element: Element, text: string) => boolean;

/** What the lints of one file share. */
export class LintContext {
  readonly text: string;
  /** Those of the analysis, and then the warnings. */
  readonly diagnostics: Diagnostic[];
  /** Whether the code so far has asked `typeof` of a browser's global. */
  testsForBrowser = false;
  readonly #answers = new Map<ElementTest, boolean>();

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

  /** Whether any element of the file passes a test. The answer is remembered. */
  hasElement(test: ElementTest): boolean {
    let found = this.#answers.get(test);
    if (found !== undefined) return found;
    walk(this.analysis.template.declarations, (node) => {
      found ||= node.kind === "element" && test(node, this.text);
    });
    this.#answers.set(test, found ??= false);
    return found;
  }

  /** What the file's annotations say that an expression is. */
  kindOf(expression: TsNode | undefined, scope: Scope) {
    return declaredKind(expression, scope, this.analysis.outline.top);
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

  /** Whether some text is one expression that reads a variable in scope. */
  readsVariable(source: string, scope: Scope): boolean {
    const ast = expressionOf(source);
    return !!ast &&
      namesIn(ast).values.some(({ name }) => this.isVariable(name, scope));
  }
}

/** Whether an expression reads a name in scope, and nothing unknown. */
export function readsOnlyVariables(
  ast: TsNode | undefined,
  scope: Scope,
): boolean {
  const names = ast ? namesIn(ast).values.map(({ name }) => name) : [];
  return names.some((name) => isBound(name, scope)) &&
    names.every((name) => isKnown(name, scope));
}

/** Whether an element shows that Alpine, Vue or Angular runs in the page. */
export const loadsClientLibrary: ElementTest = (element, text) =>
  element.name.text === "script"
    ? /createApp|alpine|vue[@./]/i.test(textOf(text, element))
    : element.attributes.some((item) =>
      /^(?:x-|v-scope|v-cloak|ng-app|id="app")/.test(textOf(text, item))
    );
