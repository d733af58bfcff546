/** Splits `class={["a", b, { c }]}` into one item for each part, so that no list is built. @module */
import {
  astOf,
  codeOf,
  type Operation,
  type TagItem,
  userValue,
} from "../ir/mod.ts";
import type { TsNode } from "../typescript/mod.ts";
import { fieldsOf, plainString } from "./literals.ts";

export function splitClassLists(operations: Operation[]): Operation[] {
  return operations.map((operation) =>
    operation.kind === "start-tag"
      ? { ...operation, items: operation.items.flatMap(split) }
      : operation
  );
}

/** Only a list that starts with a fixed name is split: it can never be empty. */
function split(item: TagItem): TagItem[] {
  if (item.kind !== "dynamic" || item.guard !== "class") return [item];
  const list = astOf(item.value);
  if (
    list?.type !== "ArrayExpression" || !plainString(list.elements[0]) ||
    list.elements.some((one) => !one || one.type === "SpreadElement")
  ) return [item];
  const [first, ...others] = (list.elements as TsNode[])
    .flatMap((element) => partsOf(item.name, element));
  return [{ ...first, startsLine: item.startsLine }, ...others];
}

function partsOf(name: string, element: TsNode): TagItem[] {
  const html = plainString(element);
  if (html) return [{ kind: "static", name, html }];
  return fieldsOf(element)?.map(([html, flag]) => ({
    kind: "conditional",
    name,
    html,
    value: { kind: "truthy", operand: userValue(codeOf(flag)) },
  })) ?? [{
    kind: "dynamic",
    name,
    guard: "class",
    value: userValue(codeOf(element), "attribute", "attribute"),
  }];
}
