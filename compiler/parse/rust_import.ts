import { type Diagnostic, rustImport } from "../diagnostics/mod.ts";
import type { Name } from "../syntax/mod.ts";

/** The error for an import's path, if it names a Rust module. */
export function rustImportDiagnostic(path: Name): Diagnostic | undefined {
  if (!/^(?:\w+(?:::\w+)+|crate|super|std)$/.test(path.text)) return undefined;
  return rustImport(path, path.text, /^(?:std|core|alloc)\b/.test(path.text));
}
