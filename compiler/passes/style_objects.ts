/** Turns `style={{ a: b }}` into an expression for its text, so that no object is built. @module */
import { cssProperty } from "@ruitl/runtime/tables";
import {
  astOf,
  codeOf,
  data,
  type Operation,
  runtimeCall,
  type TagItem,
  userValue,
} from "../ir/mod.ts";
import { fieldsOf } from "./literals.ts";

export function foldStyleObjects(operations: Operation[]): Operation[] {
  return operations.map((operation) =>
    operation.kind === "start-tag"
      ? { ...operation, items: operation.items.map(fold) }
      : operation
  );
}

/** Gives `declare(declare("", "a:", b), "c:", d)`. */
function fold(item: TagItem): TagItem {
  if (item.kind !== "dynamic" || item.guard !== "style") return item;
  const fields = fieldsOf(astOf(item.value));
  if (!fields?.every(([key]) => /^[-\w]+$/.test(key))) return item;
  const text = fields.reduce(
    (before, [key, value]) =>
      runtimeCall(
        "declare",
        before,
        data(`${cssProperty(key)}:`),
        userValue(codeOf(value)),
      ),
    data(""),
  );
  return { ...item, value: { ...text, origin: item.value.origin } };
}
