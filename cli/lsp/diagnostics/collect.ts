/**
 * Collects a template's diagnostics from the compiler and from TypeScript.
 *
 * @module
 */
import { type Diagnostic, hasErrors } from "@ruitl/compiler";
import { htmlWarnings, translateTypeErrors } from "@ruitl/compiler/check";
import {
  type Diagnostic as EditorDiagnostic,
  DiagnosticSeverity,
  DocumentDiagnosticRequest,
} from "vscode-languageserver/node";
import { importedTexts } from "../../type_check/imported.ts";
import { folderOf, generatedCodeOf, type Query } from "../query/query.ts";
import { readText } from "../workspace/disk.ts";
import type { TemplateFile } from "../workspace/template_file.ts";
import { Text } from "../workspace/text.ts";
import { setupDiagnostic } from "./setup.ts";

export function compilerDiagnostics(query: Query): Diagnostic[] {
  const { diagnostics } = generatedCodeOf(query).compiled;
  const templates = folderOf(query);
  const within = { path: templates.nameOf(query.file), templates };
  return [...diagnostics, ...htmlWarnings(query.file.template, within)];
}

/** TypeScript's errors, without those that overlap one of the compiler's. */
export async function typeDiagnostics(query: Query): Promise<Diagnostic[]> {
  const { file, typescript } = query;
  const generated = generatedCodeOf(query);
  const { compiled, uri } = generated;
  if (hasErrors(file.template.diagnostics)) return [];
  const report = await typescript.ask(
    { ...query, files: [file] },
    DocumentDiagnosticRequest.type,
    { textDocument: { uri } },
  );
  const errors = (report?.kind === "full" ? report.items : [])
    .filter(({ severity }) => severity === DiagnosticSeverity.Error)
    .map(({ code = "", message, range }) => ({
      code,
      // `deno check` has the guess at an import's extension on the same line.
      message: (typeof message === "string" ? message : message.value)
        .replace(/\n(?=Maybe )/, ". "),
      span: generated.span(range),
    }));
  const setup = report && await setupDiagnostic(query, errors);
  if (setup) return [setup];
  if (errors.length === 0) return [];
  const reported = compiled.diagnostics.filter(({ severity }) =>
    severity === "error"
  );
  return translateTypeErrors(errors, file.template, compiled, importedBy(query))
    .filter(({ span }) =>
      !reported.some((one) =>
        one.span.start < span.end && span.start < one.span.end
      )
    );
}

/**
 * The texts of the modules that a template imports. Open documents come first.
 */
function importedBy({ file, snapshot }: Query): string[] {
  return importedTexts(file.template, file.path, (path) => {
    const known = snapshot.files.get(path) ?? snapshot.scripts.get(path);
    const raw = known?.text ?? readText(path);
    return raw === undefined ? undefined : new Text(raw).text;
  });
}

/** A diagnostic as the protocol has it. */
export function forEditor(
  file: TemplateFile,
  { code, severity, span, message, help, labels }: Diagnostic,
): EditorDiagnostic {
  return {
    range: file.range(span),
    severity: severity === "error"
      ? DiagnosticSeverity.Error
      : DiagnosticSeverity.Warning,
    code,
    source: "ruitl",
    message: help ? `${message}\nhelp: ${help}` : message,
    relatedInformation: labels?.map(({ span, text }) => ({
      location: { uri: file.uri, range: file.range(span) },
      message: text,
    })),
  };
}
