/**
 * What `ruitl check` and the language server add to the compiler's own
 * diagnostics. It is apart from the compiler because its data is slow to load.
 *
 * This entry exists only for `@ruitl/cli` of the same version, and any release
 * may change it.
 *
 * @module
 */
export type { TemplateSet } from "./component_shapes.ts";
export type { TypeScriptError } from "./error_span.ts";
export { htmlWarnings } from "./html.ts";
export { passTypeError, translateTypeErrors } from "./type_errors.ts";
