import { type Diagnostic, LineIndex, renderDiagnostic } from "@ruitl/compiler";
import { displayPath } from "../fs/paths.ts";

/** An error or a warning: at a place in a file, or only a line of text. */
export type ProjectDiagnostic = LocatedDiagnostic | PlainDiagnostic;

/** A problem that is shown with a frame of its source. */
export interface LocatedDiagnostic extends Diagnostic {
  path: string;
  source: { text: string; lines: LineIndex };
}

/** A problem whose message says it all, the name of any file included. */
export interface PlainDiagnostic {
  severity: "error" | "warning";
  code: string;
  message: string;
  help?: string;
  path?: string;
}

/** A problem as plain data, as `--format json` prints it. */
export interface ProblemReport {
  /** Only an error fails the run. */
  severity: "error" | "warning";
  /** A stable name for the kind of problem, such as `unknown-prop`. */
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
  readonly problems: readonly ProjectDiagnostic[];

  constructor(
    problems: ProjectDiagnostic | readonly ProjectDiagnostic[],
    options?: ErrorOptions,
  ) {
    const all = [problems].flat();
    super(formatDiagnostics(all), options);
    this.problems = all;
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

/** For `filter` and `some`, over problems or diagnostics. */
export function isError(problem: { severity: string }): boolean {
  return problem.severity === "error";
}

/** The problems that a {@linkcode UserError} holds. Rethrows anything else. */
export function diagnosticsOf(error: unknown): readonly ProjectDiagnostic[] {
  if (error instanceof UserError) return error.problems;
  throw error;
}

/** The text for a terminal, with no final line break. */
export function formatDiagnostic(
  problem: ProjectDiagnostic,
  color = false,
): string {
  if ("source" in problem) {
    const file = { path: displayPath(problem.path), ...problem.source };
    return renderDiagnostic(problem, file, { color });
  }
  const title = `${problem.severity}[${problem.code}]`;
  const hue = isError(problem) ? 31 : 33;
  const head = color ? `\x1b[1;${hue}m${title}\x1b[0m` : title;
  const help = problem.help ? `\n  = help: ${problem.help}` : "";
  return `${head}: ${problem.message}${help}`;
}

/** Several problems, without colour and with blank lines between them. */
export function formatDiagnostics(
  problems: readonly ProjectDiagnostic[],
): string {
  return problems.map((problem) => formatDiagnostic(problem)).join("\n\n");
}

/** The problem as data. */
export function reportOf(problem: ProjectDiagnostic): ProblemReport {
  const { severity, code, message, help, path } = problem;
  return {
    severity,
    code,
    message,
    ...(help && { help }),
    ...(path && { file: displayPath(path) }),
    ...("source" in problem && {
      start: positionIn(problem, problem.span.start),
      end: positionIn(problem, problem.span.end),
    }),
    rendered: formatDiagnostic(problem),
  };
}

function positionIn(problem: LocatedDiagnostic, offset: number) {
  const { line, column } = problem.source.lines.position(offset);
  return { line: line + 1, column: column + 1 };
}
