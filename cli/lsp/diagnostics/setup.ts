/**
 * Detects a project set-up in which TypeScript cannot check a template.
 *
 * @module
 */
import type { Diagnostic } from "@ruitl/compiler";
import type { TypeScriptError } from "@ruitl/compiler/check";
import { textOf } from "@ruitl/compiler/editor";
import { DocumentSymbolRequest } from "vscode-languageserver/node";
import { askAboutCode, generatedCodeOf, type Query } from "../query/mod.ts";
import { nameOf } from "../syntax/mod.ts";

export const RUNTIME_MISSING = "runtime-missing";

/** One diagnostic to show in place of `errors`, which would mislead. */
export async function setupDiagnostic(
  query: Query,
  errors: readonly TypeScriptError[],
): Promise<Diagnostic | undefined> {
  const { file } = query;
  const [component] = file.outline.components;
  if (!component) return;
  const span = nameOf({ file, component });
  const { text } = generatedCodeOf(query);
  const failedOn = errors.map((error) => textOf(text, error.span));
  if (failedOn.includes('"@ruitl/runtime/generated"')) {
    return {
      code: RUNTIME_MISSING,
      severity: "error",
      span,
      message: "types cannot be checked without @ruitl/runtime",
      help: "install the project's packages, as with `deno install`, " +
        "and then save this file",
    };
  }
  if (errors.length === 0 && await isExcluded(query)) {
    return {
      code: "deno-failed",
      severity: "warning",
      span,
      message: "there are no types here, as `deno.json` excludes this " +
        "template's generated code",
      help: "take it out of `exclude`; `deno fmt` and `deno lint` leave " +
        "generated code alone as it is",
    };
  }
}

/** Deno says that an excluded module has no errors, but gives it no outline. */
async function isExcluded(query: Query): Promise<boolean> {
  return await askAboutCode(query, DocumentSymbolRequest.type) === null;
}
