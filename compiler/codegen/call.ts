import { childrenOf } from "../analyze/calls.ts";
import type { Surroundings } from "../analyze/whitespace.ts";
import type { Argument, Block, Call, Spread } from "../syntax/ast.ts";
import type { Body } from "./body.ts";
import { closure } from "./nodes.ts";
import { expression } from "./typescript.ts";

/** Writes a call, with its slots and body as props. */
export function call(b: Body, node: Call, around: Surroundings): void {
  const { leading } = b;
  b.call(leading ? "leading" : "html", () => {
    b.leading = false;
    b.out.map("value", node.name, () => {
      callee(b, node);
      b.out.write("(").map("call", node.name, () => props(b, node, around))
        .write(")");
    });
    b.leading = leading;
  });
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
  if (!node.body) {
    if (node.arguments.length === 0) out.write("{}");
    else {out.write("{ ").list(node.arguments, (item) => argument(b, item))
        .write(" }");}
    return;
  }
  const markup = (body: Block) => {
    out.write(`: ${b.g.$}.html(${b.site}, `);
    closure(b, body, around);
    out.line("),");
  };
  out.open("{");
  for (const item of node.arguments) {
    argument(b, item);
    out.line(",");
  }
  const constants: Block["nodes"] = [];
  for (const child of node.body.nodes) {
    if (child.kind === "const") constants.push(child);
    if (child.kind !== "slot") continue;
    out.copy(child.name);
    // A slot is rendered apart from the body, so it gets constants of its own.
    markup({ ...child.body, nodes: [...constants, ...child.body.nodes] });
  }
  const children = childrenOf(node);
  if (children) {
    out.map(
      "body",
      { start: children.start, end: children.start + 1 },
      "children",
    );
    markup(children);
  }
  out.close("}");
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
    } else out.copy(item.name);
    out.write(": ");
  }
  expression(g, item.value);
}
