/** The directives whose element the runtime may drop, move or rewrite after it is written. @module */
import {
  data,
  type Operand,
  type Operation,
  PLACE,
  run,
  runtimeCall,
  scope,
  userValue,
  variable,
  when,
  WRITER,
} from "../ir/mod.ts";
import { type Attribute, directiveOf, type Element } from "../syntax/mod.ts";
import type { Lowering } from "./lowering.ts";

/** Puts an element's operations inside the regions that its directives ask for. */
export function inRegions(
  l: Lowering,
  node: Element,
  operations: Operation[],
): Operation[] {
  const once = directiveOf(node, "ruitl:once");
  const head = directiveOf(node, "ruitl:head");
  if (directiveOf(node, "ruitl:xml")) {
    operations = region(operations, "startXml");
  }
  if (head || directiveOf(node, "ruitl:scoped")) {
    operations = isConstant(node, head)
      ? region(operations, "startStaticHead", PLACE)
      : region(operations, "startHead", ...identityOf(l, node, head));
  }
  return once
    ? region(operations, "startOnce", PLACE, ...keyOf(once))
    : operations;
}

/** The runtime's `start` gives the function that ends the region, or nothing to skip it. */
function region(
  operations: Operation[],
  start: string,
  ...operands: Operand[]
): Operation[] {
  return [scope([
    {
      kind: "let",
      name: "end",
      value: runtimeCall(start, WRITER, ...operands),
    },
    when(variable("end"), [...operations, run("variable", "end")]),
  ])];
}

/** The element's key, or for a `meta` with none, what groups it with its component's others. */
function identityOf(
  l: Lowering,
  node: Element,
  head: Attribute | undefined,
): Operand[] {
  if (head?.value || !/^meta$/i.test(node.name.text)) return keyOf(head);
  l.needsOwner = true;
  return [data(undefined), variable("owner")];
}

function keyOf(directive: Attribute | undefined): Operand[] {
  const key = directive?.value;
  if (!key) return [];
  return [
    key.kind === "static"
      ? data(key.text)
      : userValue(key.expression, "plain", "directive"),
  ];
}

/** Whether an element for the head is always the same, and cannot override another. */
function isConstant(node: Element, head: Attribute | undefined): boolean {
  const canonical = node.attributes.some((item) =>
    item.kind === "attribute" && item.value?.kind === "static" &&
    /^canonical$/i.test(item.value.text)
  );
  return !head?.value && !canonical &&
    /^(?:link|script|style)$/i.test(node.name.text) &&
    node.attributes.every((item) =>
      item.kind === "attribute" && item.value?.kind !== "dynamic"
    );
}
