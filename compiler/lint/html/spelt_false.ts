/** ARIA's ids and texts that would be the word `false`. @module */
import { declaredTypes, type Outline, type Scope } from "../../analyze/mod.ts";
import { type Diagnostic, replaceWith } from "../../diagnostics/mod.ts";
import { printsFalse } from "../../diagnostics/html.ts";
import { textOf } from "../../source/mod.ts";
import { astOf, type Node } from "../../syntax/mod.ts";
import { type TsNode, unwrap } from "../../typescript/mod.ts";
import { holdsAriaText } from "./keywords.ts";

/** Checks the attributes of an element, or the arguments of a call. */
export function checkSpeltFalse(
  text: string,
  node: Node,
  scope: Scope,
  { top }: Outline,
  report: (diagnostic: Diagnostic) => void,
): void {
  const mayBeFalse = (wrapped: TsNode): boolean => {
    const part = unwrap(wrapped);
    switch (part.type) {
      case "LogicalExpression":
        return mayBeFalse(part.right) ||
          part.operator !== "||" && mayBeFalse(part.left);
      case "ConditionalExpression":
        return mayBeFalse(part.consequent) || mayBeFalse(part.alternate);
      case "UnaryExpression":
      case "BinaryExpression":
        return /^(?:!|[!=]==?|[<>]=?|in|instanceof)$/.test(part.operator);
      default:
        return declaredTypes(part, scope, top).some((type) =>
          type.type === "TSBooleanKeyword" ||
          type.type === "Literal" && type.value === false
        );
    }
  };
  const items = node.kind === "element"
    ? node.attributes
    : node.kind === "call"
    ? node.arguments
    : [];
  for (const item of items) {
    if (item.kind === "spread" || !holdsAriaText(item.name.text)) continue;
    const value = item.kind === "argument"
      ? item.value
      : !item.conditional && item.value?.kind === "dynamic" &&
        item.value.expression;
    const ast = value && astOf(value);
    if (!ast || !mayBeFalse(ast)) continue;
    const source = textOf(text, ast);
    const fixed = ast.type === "LogicalExpression" && ast.operator === "&&"
      ? `${textOf(text, ast.left)} ? ${textOf(text, ast.right)} : null`
      : `${ast.type === "Identifier" ? source : `(${source})`} || null`;
    report(printsFalse(ast, item.name.text, fixed, replaceWith(ast, fixed)));
  }
}
