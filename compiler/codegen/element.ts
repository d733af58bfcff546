import { isVoidElement } from "@ruitl/runtime/tables";
import { CONTENT } from "../analyze/elements.ts";
import type { Surroundings } from "../analyze/whitespace.ts";
import type { Attribute, Element } from "../syntax/ast.ts";
import { PREFORMATTED } from "../html/elements.ts";
import { isBlank } from "../syntax/walk.ts";
import { attributes } from "./attributes.ts";
import type { Body } from "./body.ts";
import { nodes, scoped } from "./nodes.ts";
import { quote } from "./output.ts";
import { expression } from "./typescript.ts";

/** Writes an element. `inside` is the surroundings of its children. */
export function element(b: Body, node: Element, inside: Surroundings): void {
  const name = node.name.text;
  const tag = name.toLowerCase();
  const content = node.attributes.find((item): item is Attribute =>
    item.kind === "attribute" && item.name.text === CONTENT
  );
  b.markup(`<${name}`);
  attributes(b, tag, node.attributes.filter((item) => item !== content));
  b.markup(">");
  if (isVoidElement(tag)) return;
  if (content?.value?.kind === "dynamic") {
    const value = content.value.expression;
    b.call("content", () => {
      b.out.write(`${quote(tag)}, `).map(
        "content",
        value,
        () => expression(b.g, value, "text"),
      );
    });
  } else {
    if (PREFORMATTED.has(tag) && startsDynamic(node)) {
      b.call("preformatted");
      b.leading = true;
    }
    scoped(b, node.nodes, () => nodes(b, node.nodes, inside));
  }
  b.markup(`</${name}>`);
}

function startsDynamic(node: Element): boolean {
  const first = node.nodes.find((child) =>
    child.kind === "space" || !isBlank(child)
  );
  return first !== undefined &&
    !["space", "text", "element", "verbatim"].includes(first.kind);
}
