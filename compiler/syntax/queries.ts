/** Small questions about one node. @module */
import type { TsNode } from "../typescript/mod.ts";
import type { Attribute, Element, Expression } from "./ast.ts";

/** The attribute with this lower-case name, if the element has it. */
export function attributeOf(
  element: Element,
  name: string,
): Attribute | undefined {
  return element.attributes.find((item): item is Attribute =>
    item.kind === "attribute" && item.name.text.toLowerCase() === name
  );
}

/** The TypeScript of an expression, unless it is an `if` or does not parse. */
export function astOf(expression: Expression): TsNode | undefined {
  return expression.kind === "code" ? expression.ast : undefined;
}
