import type { Const } from "../syntax/ast.ts";
import type { Body } from "./body.ts";
import { code, expression } from "./typescript.ts";

/** Writes a constant. Gives the number of scopes that it leaves open. */
export function constant(b: Body, node: Const): number {
  const { g, out } = b;
  const declare = (name: () => void) => {
    out.write("const ");
    name();
    if (node.type) {
      out.write(": ");
      code(g, node.type);
    }
    out.write(" = ");
    expression(g, node.value);
    out.line(";");
  };
  // In JavaScript a name is hidden from the top of its scope, and from its own
  // value. Here it is hidden only from the next line on.
  const shadows = g.analysis.outline.shadows.has(node);
  out.map("statement", node, () => {
    if (!shadows) return declare(() => code(g, node.pattern));
    const variable = g.variable("v");
    declare(() => out.map("name", node.pattern, variable));
    out.open("{").write("const ");
    code(g, node.pattern);
    out.line(` = ${variable};`);
  });
  const { ast } = node.pattern;
  if (ast?.type === "Identifier" && b.awaited.reads.has(ast.name)) {
    out.line(`${g.$}.handled(${ast.name});`);
  }
  return Number(shadows);
}
