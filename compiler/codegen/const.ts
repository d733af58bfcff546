import type { Const } from "../syntax/mod.ts";
import type { Body } from "./body.ts";
import { code, expression } from "./typescript.ts";
import { namesBoundBy } from "../analyze/mod.ts";
import { textOf } from "../source/mod.ts";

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
    const variable = `${g.$}value`;
    out.scope();
    declare(() => out.map("name", node.pattern, variable));
    out.scope().write("const ");
    code(g, node.pattern);
    out.line(` = ${variable};`);
  });
  const makesValue = /[(`]/.test(textOf(g.analysis.text, node.value));
  for (const name of namesBoundBy(node.pattern)) {
    if (
      b.awaited.reads.has(name) || (makesValue && b.awaited.bodyReads.has(name))
    ) {
      out.line(`${b.w}.hold(${name});`);
    }
  }
  return shadows ? 2 : 0;
}
