/**
 * Collects a template's diagnostics from the compiler and from TypeScript.
 *
 * @module
 */
import { type Diagnostic, hasErrors } from "@ruitl/compiler";
import {
  htmlWarnings,
  type TemplateLocation,
  translateTypeErrors,
} from "@ruitl/compiler/check";
import {
  type Diagnostic as EditorDiagnostic,
  DiagnosticSeverity,
  DiagnosticTag,
  DocumentDiagnosticRequest,
} from "vscode-languageserver/node";
import { importedCalls, importedTexts } from "../../type_check/mod.ts";
import {
  askAboutCode,
  definingModule,
  folderOf,
  generatedCodeOf,
  type Query,
} from "../query/mod.ts";
import { readText, type TemplateFile, Text } from "../workspace/mod.ts";
import { setupDiagnostic } from "./setup.ts";

export function compilerDiagnostics(query: Query): Diagnostic[] {
  const { diagnostics } = generatedCodeOf(query).compiled;
  return [
    ...diagnostics,
    ...htmlWarnings(query.file.template, locationOf(query)),
  ];
}

function locationOf(query: Query): TemplateLocation {
  const templates = folderOf(query);
  return { path: templates.nameOf(query.file), templates };
}

/** TypeScript's errors, without those that overlap one of the compiler's. */
export async function typeDiagnostics(query: Query): Promise<Diagnostic[]> {
  const { file } = query;
  const generated = generatedCodeOf(query);
  const { compiled } = generated;
  if (hasErrors(file.template.diagnostics)) return [];
  const report = await askAboutCode(query, DocumentDiagnosticRequest.type);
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
  return translateTypeErrors(
    errors,
    file.template,
    compiled,
    [...importedBy(query), ...await librariesOf(query)],
    locationOf(query),
  )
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

/** The generated code of the libraries' components that a template calls. */
async function librariesOf(query: Query): Promise<string[]> {
  const modules = await Promise.all(
    importedCalls(query.file.template)
      .map(({ call }) => definingModule(query, call.name.start)),
  );
  return modules.flatMap((module) => module?.code.text ?? []);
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
    tags: code.startsWith("unused-") ? [DiagnosticTag.Unnecessary] : undefined,
    message: help ? `${message}\nhelp: ${help}` : message,
    relatedInformation: labels?.map(({ span, text }) => ({
      location: { uri: file.uri, range: file.range(span) },
      message: text,
    })),
  };
}
