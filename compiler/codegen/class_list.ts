/** Writes `class={["a", b, { c }]}` as markup and branches, so that no list is built. @module */
import type { Expression } from "../syntax/ast.ts";
import type { TsNode } from "../typescript/nodes.ts";
import type { Body } from "./body.ts";
import { code, codeOf, expression } from "./typescript.ts";

/** Text that escaping leaves as it is. */
export const PLAIN = /^[^&<>"'\p{Cc}\p{Cs}]*$/u;

/** The text of a string literal that is not empty and needs no escaping. */
function plainName(node: TsNode | null | undefined): string | undefined {
  const text = node?.type === "Literal" && typeof node.value === "string"
    ? node.value
    : "";
  return text && PLAIN.test(text) ? text : undefined;
}

/** The names and conditions of an object, if its keys are fixed and keep their order. */
function flagsOf(
  node: TsNode,
): [name: string, condition: TsNode][] | undefined {
  if (node.type !== "ObjectExpression") return;
  const flags = new Map<string, TsNode>();
  for (const field of node.properties) {
    if (
      field.type !== "Property" || field.computed || field.method ||
      field.kind !== "init"
    ) return;
    const name = field.key.type === "Identifier"
      ? field.key.name
      : plainName(field.key);
    if (!name || flags.has(name) || /^(?:\d+|__proto__)$/.test(name)) return;
    flags.set(name, field.value);
  }
  return [...flags];
}

/**
 * Writes a class list that starts with a fixed name, and so is never empty.
 * Returns false, having written nothing, for any other value.
 */
export function classList(b: Body, name: string, value: Expression): boolean {
  if (value.kind !== "code" || value.ast?.type !== "ArrayExpression") {
    return false;
  }
  const [first, ...items] = value.ast.elements;
  const start = plainName(first);
  if (!start || items.some((item) => !item || item.type === "SpreadElement")) {
    return false;
  }
  b.markup(` ${name}="${start}`);
  for (const item of items as TsNode[]) {
    const fixed = plainName(item);
    const flags = flagsOf(item);
    if (fixed) b.markup(` ${fixed}`);
    else if (!flags) {
      const names = codeOf(item);
      b.tagged(
        "moreClasses",
        () =>
          b.g.out.map(
            "attribute",
            names,
            () => expression(b.g, names, "attribute"),
          ),
      );
    }
    for (const [flag, condition] of flags ?? []) {
      // Without `!!`, TypeScript would refuse a flag that is a function.
      b.out.write("if (!!(");
      code(b.g, codeOf(condition));
      b.out.write(")) ");
      b.markup(` ${flag}`);
      b.flush();
    }
  }
  b.markup('"');
  return true;
}
