import type { Component } from "../analyze/outline.ts";
import { insideBlock } from "../analyze/whitespace.ts";
import type { BodyDeclaration } from "../syntax/ast.ts";
import { Body } from "./body.ts";
import { doc } from "./doc.ts";
import type { Generator } from "./generator.ts";
import { nodes } from "./nodes.ts";
import { parameterName, prologue } from "./prologue.ts";
import { parameterType, typeParameters } from "./props_type.ts";

/** Writes the function `Name(props)`, whose result writes the markup. */
export function componentFunction(
  g: Generator,
  component: Component,
  definition: BodyDeclaration,
): void {
  const { out, $ } = g;
  const { whole, props, reads, scope, declaration } = component;
  const b = new Body(g, component);
  const [parameter] = definition.parameters.items;
  const optional = !whole && props.every(({ required }) => !required);
  doc(g, out, definition, declaration);
  out.map("statement", definition.name, () => {
    out.write("export function ").copy(definition.name);
    typeParameters(g, component);
    out.write("(");
    if (whole) out.copy(parameter.name);
    else {
      // Under `noUnusedParameters`, only a name that starts with `_` may go unread.
      const unread = props.length === 0 && !reads.has("props") &&
        !reads.has("children");
      out.write(unread ? `_${$}` : parameterName(g, component));
    }
    out.write(": ");
    parameterType(g, component);
    out.open(`${optional ? " = {}" : ""}): ${$}.Html {`);
    prologue(b);
    out.open(
      `return ${$}.html(${b.site}, (${b.writerOf(definition.body)}) => {`,
    );
    if (reads.has("context") && !scope.has("context")) {
      out.line(`const context = ${b.w}.context;`);
    }
    nodes(b, definition.body.nodes, insideBlock());
    b.out.close("});").line().close("}").line();
  });
}
