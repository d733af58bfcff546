/** A call of a component, with its slots and body as props. @module */
import {
  childrenOf,
  namesBoundBy,
  referenceOf,
  type Surroundings,
} from "../analyze/mod.ts";
import type { Argument, Block, Call, Slot, Spread } from "../syntax/mod.ts";
import type { Body } from "./body.ts";
import { html } from "./nodes.ts";
import { propKey } from "./props_type.ts";
import { code, expression } from "./typescript.ts";
import { textOf } from "../source/mod.ts";

/** Writes a call. */
export function call(b: Body, node: Call, around: Surroundings): void {
  const { leading } = b;
  const write = () => {
    b.leading = false;
    b.out.map("value", node.name, () => {
      callee(b, node);
      b.out.write("(").map("call", node.name, () => props(b, node, around))
        .write(")");
    });
    b.leading = leading;
  };
  if (leading) b.call("leading", write);
  // Inside a template literal, nested bodies would use up Deno's stack sooner.
  else if (node.body) b.call("html", write);
  else b.tagged("call", write);
}

function callee({ g, out }: Body, node: Call): void {
  const { namespace, name } = node;
  if (namespace) out.copy(namespace).write(".");
  const local = namespace || g.analysis.outline.localCalls.has(node);
  const imported = local ? name.text : g.importedName(name.text);
  if (imported === name.text) out.copy(name);
  else out.map("name", name, imported);
}

function props(b: Body, node: Call, around: Surroundings): void {
  const { out } = b;
  const { $, analysis: { outline, text } } = b.g;
  if (!node.body && node.arguments.length === 0) {
    // A function that is not a template may have no parameter.
    const name = text.slice((node.namespace ?? node.name).start, node.name.end);
    return void out.write(
      referenceOf(node, outline) ? "{}" : `...${$}.noProps(${name})`,
    );
  }
  if (
    !node.body && !text.slice(node.list.start, node.list.end).includes("\n")
  ) {
    return void out.write("{ ").list(
      node.arguments,
      (item) => argument(b, item),
    ).write(" }");
  }
  const markup = (body: Block) => {
    html(b, body, around);
    out.line(",");
  };
  out.open("{");
  for (const item of node.arguments) {
    argument(b, item);
    out.line(",");
  }
  const constants: Block["nodes"] = [];
  for (const child of node.body?.nodes ?? []) {
    if (child.kind === "const") constants.push(child);
    if (child.kind !== "slot") continue;
    propKey(b.g, child.name);
    out.write(": ");
    // A slot is rendered apart from the body, so it gets constants of its own.
    const { parameters } = child;
    const binding = hidesFrom(b, child, constants) ? [{ ...child }] : [];
    if (parameters && binding.length > 0) {
      b.lateParameters.add(binding[0]);
      out.write(`(...${$}arguments) => `);
    } else if (parameters) {
      out.map("parameters", parameters, () => {
        out.write("(").list(parameters.items, (item) => code(b.g, item)).write(
          ")",
        );
      }).write(" => ");
    }
    markup({
      ...child.body,
      nodes: [...constants, ...binding, ...child.body.nodes],
    });
  }
  const children = childrenOf(node);
  if (children) {
    out.map(
      "body",
      { start: children.start, end: children.start + 1 },
      "children",
    ).write(": ");
    markup(children);
  }
  out.close("}");
}

/** Whether a slot's parameter may hide a name that the constants before it use. */
function hidesFrom(
  { g }: Body,
  { parameters }: Slot,
  constants: Block["nodes"],
): boolean {
  const words = new Set(
    constants.flatMap((one) =>
      textOf(g.analysis.text, one).split(/[^\p{ID_Continue}$]+/u)
    ),
  );
  return (parameters?.items ?? []).flatMap(namesBoundBy).some((name) =>
    words.has(name)
  );
}

/** Binds a slot's parameters after the constants, and returns how many scopes that opens. */
export function lateParameters(b: Body, slot: Slot): number {
  if (!slot.parameters || !b.lateParameters.has(slot)) return 0;
  b.out.scope().write("const [").list(
    slot.parameters.items,
    (item) => code(b.g, item),
  )
    .line(`] = ${b.g.$}arguments;`);
  return 1;
}

function argument({ g, out }: Body, item: Argument | Spread): void {
  if (item.kind === "spread") {
    out.write("...");
    return expression(g, item.expression);
  }
  if (item.separator) {
    // Written plainly, this key would set the object's prototype.
    if (item.name.text === "__proto__") {
      out.map("name", item.name, '["__proto__"]');
    } else propKey(g, item.name);
    out.write(": ");
  }
  expression(g, item.value);
}
