/** Reads the literals in a user's expression that a pass can work out beforehand. @module */
import type { TsNode } from "../typescript/mod.ts";

/** Text that escaping leaves as it is. */
export const PLAIN = /^[^&<>"'\p{Cc}\p{Cs}]*$/u;

/** The text of a string literal that is not empty and needs no escaping. */
export function plainString(
  node: TsNode | null | undefined,
): string | undefined {
  const text = node?.type === "Literal" && typeof node.value === "string"
    ? node.value
    : "";
  return text && PLAIN.test(text) ? text : undefined;
}

/** The keys and values of an object, if its keys are fixed and keep their order. */
export function fieldsOf(
  node: TsNode | undefined,
): [key: string, value: TsNode][] | undefined {
  if (node?.type !== "ObjectExpression") return;
  const fields = new Map<string, TsNode>();
  for (const field of node.properties) {
    if (
      field.type !== "Property" || field.computed || field.method ||
      field.kind !== "init"
    ) return;
    const name = field.key.type === "Identifier"
      ? field.key.name
      : plainString(field.key);
    if (!name || fields.has(name) || /^(?:\d+|__proto__)$/.test(name)) return;
    fields.set(name, field.value);
  }
  return [...fields];
}
