import type { Diagnostic } from "@ruitl/compiler";
import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
} from "vscode-languageserver/node";
import type { Query } from "../query/query.ts";
import { compilerDiagnostics, forEditor } from "./collect.ts";

/** The repairs for the diagnostics that a range touches. */
export function quickFixes(
  query: Query,
  { range, context }: CodeActionParams,
  typeErrors: readonly Diagnostic[],
): CodeAction[] {
  const { file } = query;
  const kind = CodeActionKind.QuickFix;
  if (context?.only && !context.only.includes(kind)) return [];
  const { start, end } = file.span(range);
  return [...compilerDiagnostics(query), ...typeErrors]
    .filter(({ span }) => span.start <= end && start <= span.end)
    .flatMap((diagnostic) =>
      (diagnostic.fixes ?? []).map(({ title, edits }, _, all) => ({
        title,
        kind,
        diagnostics: [forEditor(file, diagnostic)],
        isPreferred: all.length === 1,
        edit: { changes: { [file.uri]: edits.map((edit) => file.edit(edit)) } },
      }))
    );
}
