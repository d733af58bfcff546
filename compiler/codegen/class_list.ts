/** Writes `class={["a", b, { c }]}` as markup and branches, so that no list is built. @module */
import type { Expression } from "../syntax/mod.ts";
import type { TsNode } from "../typescript/mod.ts";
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

/** The keys and values of an object, if its keys are fixed and keep their order. */
export function fieldsOf(
  node: TsNode,
): [key: string, value: TsNode][] | undefined {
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

/** A fixed name, a fixed name with its condition, or any other item of a list. */
type Item = { name: string; condition?: TsNode } | {
  name?: undefined;
  value: TsNode;
};

/** The items of a class list that starts with a fixed name, and so is never empty. */
export function classesOf(
  attribute: string,
  value: Expression,
): Item[] | undefined {
  const ast = value.kind === "code" && attribute.toLowerCase() === "class"
    ? value.ast
    : undefined;
  if (ast?.type !== "ArrayExpression" || !plainName(ast.elements[0])) return;
  if (ast.elements.some((item) => !item || item.type === "SpreadElement")) {
    return;
  }
  return (ast.elements as TsNode[]).flatMap((value): Item[] => {
    const name = plainName(value);
    if (name) return [{ name }];
    return fieldsOf(value)?.map(([name, condition]) => ({ name, condition })) ??
      [{ value }];
  });
}

function names({ g }: Body, value: TsNode): void {
  g.out.map(
    "attribute",
    value,
    () => expression(g, codeOf(value), "attribute"),
  );
}

function test({ g }: Body, condition: TsNode): void {
  // Without `!!`, TypeScript would refuse a flag that is a function.
  g.out.write("!!(");
  code(g, codeOf(condition));
  g.out.write(")");
}

/** Writes the attribute as markup and branches, up to its closing quote. */
export function classList(
  b: Body,
  attribute: string,
  [first, ...items]: Item[],
): void {
  b.markup(` ${attribute}="${first.name}`);
  for (const item of items) {
    if (item.name === undefined) {
      b.tagged("moreClasses", () => names(b, item.value));
    } else if (!item.condition) b.markup(` ${item.name}`);
    else {
      b.out.write("if (");
      test(b, item.condition);
      b.out.write(") ");
      b.markup(` ${item.name}`);
      b.flush();
    }
  }
}
