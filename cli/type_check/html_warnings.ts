/** The warnings that `ruitl check` gives about a template folder's HTML. @module */
import { hasErrors } from "@ruitl/compiler";
import { htmlWarnings } from "@ruitl/compiler/check";
import type { TemplateTree } from "../compile/mod.ts";
import { locateDiagnostics, type ProjectDiagnostic } from "../report/mod.ts";
import { templateSetOf } from "./template_set.ts";

/** Checks a tree that has just been updated. */
export function htmlWarningsOf(tree: TemplateTree): ProjectDiagnostic[] {
  const templates = templateSetOf(tree);
  return tree.files.flatMap(({ name, source }) => {
    const template = templates.templateAt(name);
    // After a syntax error, the tree may not nest as its author meant it to.
    if (!template || hasErrors(template.diagnostics)) return [];
    const warnings = htmlWarnings(template, { path: name, templates });
    return locateDiagnostics(source.path, template.text, warnings);
  });
}
