/**
 * The errors and warnings that commands report, and their forms as text and as
 * JSON.
 *
 * @module
 */
import { type Diagnostic, LineIndex, renderDiagnostic } from "@ruitl/compiler";
import { displayPath } from "./display_path.ts";

/** An error or a warning: at a place in a file, or only a line of text. */
export type ProjectDiagnostic = LocatedDiagnostic | PlainDiagnostic;

/** A diagnostic that is shown with a frame of its source. */
export interface LocatedDiagnostic extends Diagnostic {
  path: string;
  source: { text: string; lines: LineIndex };
}

/** A diagnostic with no position. If it concerns a file, its message names it. */
export interface PlainDiagnostic {
  severity: "error" | "warning";
  code: string;
  message: string;
  help?: string;
  path?: string;
}

/** A diagnostic as plain data, as `--format json` prints it. */
export interface ProblemReport {
  /** Only an error fails the run. */
  severity: "error" | "warning";
  /** A stable name for the kind of diagnostic, such as `unknown-prop`. */
  code: string;
  /** What is wrong. */
  message: string;
  /** How to fix it. */
  help?: string;
  /** The file or folder, from the working folder. */
  file?: string;
  /** Where it starts. Lines and columns (UTF-16 units) count from 1. */
  start?: { line: number; column: number };
  /** Just past its end. */
  end?: { line: number; column: number };
  /** The text that a terminal shows, with the frame and without colour. */
  rendered: string;
}

/** A user's mistake: reported with no stack trace, and with exit code 1. */
export class UserError extends Error {
  override name = "UserError";
  readonly diagnostics: readonly ProjectDiagnostic[];

  constructor(
    diagnostics: ProjectDiagnostic | readonly ProjectDiagnostic[],
    options?: ErrorOptions,
  ) {
    const all = [diagnostics].flat();
    super(formatDiagnostics(all), options);
    this.diagnostics = all;
  }
}

/** An error that is one line of text, and perhaps one of help. */
export function plainError(
  code: string,
  message: string,
  more: { help?: string; path?: string } = {},
): PlainDiagnostic {
  return { severity: "error", code, message, ...more };
}

/** Like {@linkcode plainError}, for a warning. */
export function plainWarning(
  ...details: Parameters<typeof plainError>
): PlainDiagnostic {
  return { ...plainError(...details), severity: "warning" };
}

/** Ties diagnostics to the file that their spans are in. */
export function locateDiagnostics(
  path: string,
  text: string,
  diagnostics: readonly Diagnostic[],
): LocatedDiagnostic[] {
  if (diagnostics.length === 0) return [];
  const source = { text, lines: new LineIndex(text) };
  return diagnostics.map((diagnostic) => ({ ...diagnostic, path, source }));
}

/** For `filter` and `some`, over any kind of diagnostic. */
export function isError(diagnostic: { severity: string }): boolean {
  return diagnostic.severity === "error";
}

/** The diagnostics that a {@linkcode UserError} holds. Rethrows anything else. */
export function diagnosticsOf(error: unknown): readonly ProjectDiagnostic[] {
  if (error instanceof UserError) return error.diagnostics;
  throw error;
}

/** The text for a terminal, with no final line break. */
export function formatDiagnostic(
  diagnostic: ProjectDiagnostic,
  color = false,
): string {
  if ("source" in diagnostic) {
    const file = { path: displayPath(diagnostic.path), ...diagnostic.source };
    return renderDiagnostic(diagnostic, file, { color });
  }
  const title = `${diagnostic.severity}[${diagnostic.code}]`;
  const hue = isError(diagnostic) ? 31 : 33;
  const head = color ? `\x1b[1;${hue}m${title}\x1b[0m` : title;
  const help = diagnostic.help ? `\n  = help: ${diagnostic.help}` : "";
  return `${head}: ${diagnostic.message}${help}`;
}

/** Several diagnostics, without colour and with blank lines between them. */
export function formatDiagnostics(
  diagnostics: readonly ProjectDiagnostic[],
): string {
  return diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)).join(
    "\n\n",
  );
}

/** The diagnostic as data. */
export function reportOf(diagnostic: ProjectDiagnostic): ProblemReport {
  const { severity, code, message, help, path } = diagnostic;
  return {
    severity,
    code,
    message,
    ...(help && { help }),
    ...(path && { file: displayPath(path) }),
    ...("source" in diagnostic && {
      start: positionIn(diagnostic, diagnostic.span.start),
      end: positionIn(diagnostic, diagnostic.span.end),
    }),
    rendered: formatDiagnostic(diagnostic),
  };
}

function positionIn(diagnostic: LocatedDiagnostic, offset: number) {
  const { line, column } = diagnostic.source.lines.position(offset);
  return { line: line + 1, column: column + 1 };
}
