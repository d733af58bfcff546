/**
 * The RUITL compiler: text in; code, mappings and diagnostics out. It does no
 * I/O.
 *
 * This entry exists only for `@ruitl/cli` of the same version, and any release
 * may change it. To compile a folder, use `compileDir` from `@ruitl/cli/mod`.
 *
 * @module
 */
export type * from "./syntax/ast.ts";
export type { CompileOptions } from "./analyze/checker.ts";
export { ComponentIndex, type IndexEntry } from "./analyze/component_index.ts";
export {
  type Reference,
  type Signature,
  signaturesOf,
} from "./analyze/signature.ts";
export { hash } from "./codegen/hash.ts";
export { CSS_BANNER, isGenerated } from "./codegen/header.ts";
export {
  type Export,
  exportsOf,
  generateMod,
  type ModFile,
  pairComponents,
  readMod,
} from "./codegen/mod_file.ts";
export { type Dependencies, dependenciesAreUnchanged } from "./dependencies.ts";
export type { Mapping } from "./codegen/output.ts";
export type { Role } from "./ir/role.ts";
export { compile, type Compiled } from "./compile.ts";
export { type DecodedSource, decodeSource } from "./decode.ts";
export {
  type Diagnostic,
  type Fix,
  hasErrors,
  type Severity,
  type Wording,
} from "./diagnostics/diagnostic.ts";
export { certainFixes } from "./diagnostics/fixes.ts";
export { renderDiagnostic, type SourceFile } from "./diagnostics/render.ts";
export { didYouMean } from "./diagnostics/suggest.ts";
export { parseAsync } from "./load.ts";
export type {
  CssScoper,
  Plugins,
  Repairer,
  RepairHost,
  RustTranslator,
  ScopedCss,
} from "./syntax/plugins.ts";
export { parse } from "./parse/mod.ts";
export { outputPathOf } from "./source/paths.ts";
export { printAst } from "./syntax/print.ts";
export {
  encodeSource,
  MAX_SOURCE_BYTES,
  normalizeLineEnds,
  type SourceFormat,
} from "./source/encoding.ts";
export { LineIndex } from "./source/line_index.ts";
export { applyEdits, type Edit, type Span } from "./source/span.ts";
export { LIBRARIES, type Library } from "@ruitl/runtime/tables";
export * from "./assets/resources.ts";
