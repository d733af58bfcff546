/** Writes `style={{ a: b }}` as an expression for its text, so that no object is built. @module */
import { cssProperty } from "@ruitl/runtime/tables";
import type { Expression } from "../syntax/mod.ts";
import type { TsNode } from "../typescript/mod.ts";
import { fieldsOf } from "./class_list.ts";
import type { Generator } from "./generator.ts";
import { quote } from "./output.ts";
import { code, codeOf } from "./typescript.ts";

/** The properties and values of a style object, if its keys are fixed names. */
export function declarationsOf(
  attribute: string,
  value: Expression,
): [string, TsNode][] | undefined {
  const fields =
    value.kind === "code" && attribute.toLowerCase() === "style" && value.ast
      ? fieldsOf(value.ast)
      : undefined;
  if (!fields?.every(([key]) => /^[-\w]+$/.test(key))) return;
  return fields.map(([key, value]) => [
    cssProperty(key),
    value,
  ]);
}

/** Writes `$.declare($.declare("", "a:", b), "c:", d)`. */
export function styleString(
  g: Generator,
  declarations: [string, TsNode][],
): void {
  g.out.write(`${`${g.$}.declare(`.repeat(declarations.length)}""`);
  for (const [name, value] of declarations) {
    g.out.write(`, ${quote(`${name}:`)}, `);
    code(g, codeOf(value));
    g.out.write(")");
  }
}
