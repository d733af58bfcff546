/** Offers diagnostics' fixes as code actions. @module */
import type { Diagnostic } from "@ruitl/compiler";
import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
} from "vscode-languageserver/node";
import { importFixes } from "../completion/mod.ts";
import type { Query } from "../query/mod.ts";
import { compilerDiagnostics, forEditor, typeDiagnostics } from "./collect.ts";

/** The errors that an import can mend. */
const UNKNOWN = new Set(["unknown-component", "unknown-name"]);

/**
 * The fixes of the diagnostics that a range touches. `published` holds the type
 * errors of this version of the template, if they are known already.
 */
export async function quickFixes(
  query: Query,
  { range, context }: CodeActionParams,
  published: readonly Diagnostic[] | undefined,
): Promise<CodeAction[]> {
  const { file } = query;
  const kind = CodeActionKind.QuickFix;
  if (context?.only && !context.only.includes(kind)) return [];
  const { start, end } = file.span(range);
  const own = compilerDiagnostics(query);
  // Editors ask at every move of the cursor, so TypeScript is waited for only
  // when the editor still shows one of its errors here.
  const showsTypeError = context?.diagnostics?.some(({ source, code }) =>
    source === "ruitl" && !own.some((one) => one.code === code)
  );
  const types = published ??
    (showsTypeError ? await typeDiagnostics(query) : []);
  const touched = [...own, ...types]
    .filter(({ span }) => span.start <= end && start <= span.end);
  const actions = await Promise.all(touched.map(async (diagnostic) => {
    const imports = UNKNOWN.has(diagnostic.code)
      ? await importFixes(query, diagnostic.span)
      : [];
    return [...imports, ...diagnostic.fixes ?? []]
      .map(({ title, edits, certain }, _, all) => ({
        title,
        kind,
        diagnostics: [forEditor(file, diagnostic)],
        isPreferred: certain || all.length === 1,
        edit: { changes: { [file.uri]: edits.map((edit) => file.edit(edit)) } },
      }));
  }));
  return actions.flat();
}
