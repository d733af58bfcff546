/** The warnings that `ruitl check` gives about a template folder's HTML. @module */
import { hasErrors, parse } from "@ruitl/compiler";
import { htmlWarnings } from "@ruitl/compiler/check";
import type { TemplateTree } from "../compile/tree.ts";
import {
  locateDiagnostics,
  type ProjectDiagnostic,
} from "../report/diagnostic.ts";

/** Checks a tree that has just been updated. */
export function htmlWarningsOf(
  { files, index }: TemplateTree,
): ProjectDiagnostic[] {
  const parsed = new Map(
    files.map(({ name, source }) => [name, parse(source.text ?? "")]),
  );
  const templates = { index, templateAt: (name: string) => parsed.get(name) };
  return files.flatMap(({ name, source }) => {
    const template = parsed.get(name);
    // After a syntax error, the tree may not nest as its author meant it to.
    if (!template || hasErrors(template.diagnostics)) return [];
    const warnings = htmlWarnings(template, { path: name, templates });
    return locateDiagnostics(source.path, template.text, warnings);
  });
}
