import type { Component } from "../analyze/mod.ts";
import type { BodyDeclaration } from "../syntax/mod.ts";
import { doc } from "./doc.ts";
import type { Generator } from "./generator.ts";
import { markup } from "./operands.ts";
import { parameterName, prologue } from "./prologue.ts";
import { parameterType, typeParameters } from "./props_type.ts";
import { typeNameOf } from "../typescript/mod.ts";

/** Writes the function `Name(props)`, whose result writes the markup. */
export function componentFunction(
  g: Generator,
  component: Component,
  definition: BodyDeclaration,
): void {
  const { out, $ } = g;
  const { whole, props, rest, declaration, isPrivate } = component;
  const [parameter] = definition.parameters.items;
  const optional = !whole && props.every(({ required }) => !required) &&
    (!rest?.type || typeNameOf(rest.type.ast) === "HtmlAttributes");
  doc(g, out, definition, declaration);
  out.map("statement", definition.name, () => {
    out.write(isPrivate ? "function " : "export function ").copy(
      definition.name,
    );
    typeParameters(g, component);
    out.write("(");
    if (whole) out.copy(parameter.name);
    else out.write(parameterName(g, component));
    out.write(": ");
    parameterType(g, component);
    // To TypeScript, `{}` has a `constructor` and a `toString` of the wrong type,
    // and may lack the attributes of a tag that is a type parameter.
    const empty = props.some(({ name }) =>
        name in Object.prototype
      ) || (rest && component.typeParameters.length > 0)
      ? "{} as never"
      : "{}";
    out.open(`${optional ? ` = ${empty}` : ""}): ${$}.Html {`);
    prologue(g, component);
    out.write("return ");
    markup(g, definition.body, parameterName(g, component));
    out.line(";").close("}").line();
  });
}
