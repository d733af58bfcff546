/**
 * Diagnostics as the commands report them, in text and in JSON.
 *
 * @module
 */
export {
  diagnosticsOf,
  formatDiagnostic,
  formatDiagnostics,
  isError,
  type LocatedDiagnostic,
  locateDiagnostics,
  type PlainDiagnostic,
  plainError,
  plainWarning,
  type ProblemReport,
  type ProjectDiagnostic,
  reportOf,
  UserError,
} from "./diagnostic.ts";
export { displayPath } from "./display_path.ts";
export { type Stream, write } from "./stdio.ts";
