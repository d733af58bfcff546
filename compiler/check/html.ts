import { withoutSilenced } from "../analyze/silence.ts";
import type { Node, Template } from "../syntax/ast.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { childListsOf } from "../syntax/walk.ts";
import { checkNesting } from "./nesting.ts";
import { checkSpelling } from "./spelling.ts";

/**
 * Warnings about HTML that a browser would rebuild, misspelt tags and
 * attributes, and images with no `alt`, less those that a comment silences.
 *
 * @example
 * ```ts
 * import { parse } from "@ruitl/compiler";
 * import { htmlWarnings } from "@ruitl/compiler/check";
 * import { assertEquals } from "@std/assert";
 *
 * const [warning] = htmlWarnings(parse('ruitl Home() { <a herf="/">Home</a> }'));
 * assertEquals(warning.help, "did you mean `href`?");
 * ```
 */
export function htmlWarnings(template: Template): Diagnostic[] {
  const found: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic) => void found.push(diagnostic);
  for (const { nodes } of template.declarations.flatMap(childListsOf)) {
    if (isXml(template.text, nodes)) continue;
    checkNesting(nodes, report);
    checkSpelling(nodes, report);
  }
  return withoutSilenced(template, found).sort((a, b) =>
    a.span.start - b.span.start
  );
}

function isXml(text: string, nodes: readonly Node[]): boolean {
  return nodes.some(({ kind, start }) =>
    kind === "verbatim" && text.startsWith("<?xml", start)
  );
}
