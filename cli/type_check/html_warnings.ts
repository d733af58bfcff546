/** The warnings that `ruitl check` gives about templates' HTML and CSS. @module */
import { hasErrors } from "@ruitl/compiler";
import { htmlWarnings, ProjectKeyframes } from "@ruitl/compiler/check";
import type { TemplateTree } from "../compile/mod.ts";
import {
  displayPath,
  locateDiagnostics,
  type ProjectDiagnostic,
} from "../report/mod.ts";
import { templateSetOf } from "./template_set.ts";

/** Checks a project's trees, which have just been updated. */
export function htmlWarningsOf(
  trees: readonly TemplateTree[],
): ProjectDiagnostic[] {
  const keyframes = new ProjectKeyframes();
  return trees.flatMap((tree) => checkTree(tree, keyframes));
}

function checkTree(
  tree: TemplateTree,
  keyframes: ProjectKeyframes,
): ProjectDiagnostic[] {
  const templates = templateSetOf(tree);
  return tree.files.flatMap(({ name, source }) => {
    const template = templates.templateAt(name);
    // After a syntax error, the tree may not nest as its author meant it to.
    if (!template || hasErrors(template.diagnostics)) return [];
    const warnings = [
      ...htmlWarnings(template, { path: name, templates }),
      ...keyframes.add(displayPath(source.path), template),
    ];
    return locateDiagnostics(source.path, template.text, warnings);
  });
}
