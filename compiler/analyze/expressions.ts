/** Checks for TypeScript that parses, but cannot mean what was meant. @module */
import {
  type Code,
  type DynamicValue,
  markupIn,
  type Value,
} from "../syntax/mod.ts";
import {
  awaitInExpression,
  doubleBraces,
  objectAsText,
} from "../diagnostics/mod.ts";
import { textOf } from "../source/mod.ts";
import { forEachChild, isFunction, type TsNode } from "../typescript/mod.ts";
import type { Checker } from "./checker.ts";
import type { Scope } from "./scope.ts";

/** Reports Rust, and `await`, in a piece of code. */
export function checkCode(checker: Checker, code: Code, scope: Scope): void {
  if (!code.ast) return;
  const { text, report, plugins } = checker;
  const isBound = (name: string) => scope.has(name);
  const rust = plugins.rust && markupIn(code).length === 0 &&
    plugins.rust.checkExpression(text, code, isBound);
  if (rust) report(rust);
  const findAwait = (node: TsNode) => {
    if (node.type === "AwaitExpression") {
      report(awaitInExpression(node, textOf(text, node.argument)));
    } else if (!isFunction(node)) forEachChild(node, findAwait);
  };
  if (textOf(text, code).includes("await")) findAwait(code.ast);
}

/** Reports an object literal in a place that prints text. */
export function checkPrinted(
  { text, report }: Checker,
  value: Value | DynamicValue,
): void {
  const { expression } = value;
  if (
    expression.kind !== "code" || expression.ast?.type !== "ObjectExpression"
  ) return;
  const [only, ...others] = expression.ast.properties;
  report(
    only?.type === "Property" && only.shorthand && others.length === 0
      ? doubleBraces(value, textOf(text, only))
      : objectAsText(
        expression,
        textOf(text, expression),
        value.kind === "value" ? "JSON.stringify" : "json",
      ),
  );
}
