/** Prints a call of a component, and the object of its props. @module */
import type { ComponentCall, Prop } from "../ir/mod.ts";
import { textOf, unreachable } from "../source/mod.ts";
import type { Generator } from "./generator.ts";
import { closureBody, html, operand } from "./operands.ts";
import { propKey } from "./props_type.ts";
import { code } from "./typescript.ts";

export function call(g: Generator, node: ComponentCall): void {
  const { out, $, analysis: { text } } = g;
  const { namespace, name, isLocal, props } = node;
  if (namespace) out.copy(namespace).write(".");
  const imported = namespace || isLocal ? name.text : g.importedName(name.text);
  if (imported === name.text) out.copy(name);
  else out.map("name", name, imported);
  if (node.typeArguments.length > 0) {
    out.write("<").list(node.typeArguments, (type) => code(g, type)).write(">");
  }
  out.write("(").map("call", name, () => {
    if (props) return propsObject(g, props, node.multiline);
    const callee = { start: (namespace ?? name).start, end: name.end };
    out.write(`...${$}.noProps(${textOf(text, callee)})`);
  }).write(")");
}

export function propsObject(
  g: Generator,
  props: readonly Prop[],
  multiline: boolean,
): void {
  const { out } = g;
  if (props.length === 0) out.write("{}");
  else if (!multiline) {
    out.write("{ ").list(props, (one) => prop(g, one)).write(" }");
  } else {
    out.open("{");
    for (const one of props) {
      prop(g, one);
      out.line(",");
    }
    out.close("}");
  }
}

function prop(g: Generator, item: Prop): unknown {
  const { out, $ } = g;
  switch (item.kind) {
    case "argument":
      // Written plainly, this key would set the object's prototype.
      if (item.name?.text === "__proto__") {
        out.map("name", item.name, '["__proto__"]');
      } else if (item.name) propKey(g, item.name);
      out.write(item.name ? ": " : "");
      return operand(g, item.value);
    case "spread":
      out.write("...");
      return operand(g, item.value);
    case "children":
      out.map("body", item.brace, "children").write(": ");
      return html(g, item.closure);
    case "slot": {
      const { parameters } = item;
      propKey(g, item.name);
      out.write(": ");
      if (parameters === "late") out.write(`(...${$}arguments) => `);
      else if (parameters) {
        out.map("parameters", parameters, () => {
          out.write("(").list(parameters.items, (one) => code(g, one)).write(
            ")",
          );
        }).write(" => ");
      }
      return html(g, item.closure);
    }
    case "branches":
      out.open("...(() => {");
      closureBody(g, item.closure);
      return out.close("})()");
    default:
      unreachable(item);
  }
}
