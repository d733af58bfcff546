import { withoutSilenced } from "../analyze/silence.ts";
import type { Template } from "../ast.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { missingAlt } from "../diagnostics/html.ts";
import { walk } from "../walk.ts";

/** Warnings about a template's HTML, less those that a comment silences. */
export function htmlWarnings(template: Template): Diagnostic[] {
  const found: Diagnostic[] = [];
  for (const declaration of template.declarations) {
    if (declaration.kind !== "ruitl") continue;
    walk(declaration.body.nodes, (node) => {
      if (node.kind !== "element" || node.name.text !== "img") return;
      const has = node.attributes.some((item) =>
        item.kind === "spread" || item.name.text === "alt"
      );
      if (!has) found.push(missingAlt(node.name));
    });
  }
  return withoutSilenced(template, found);
}
