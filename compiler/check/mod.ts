/**
 * What `ruitl check` and the language server add to the compiler's own
 * diagnostics. It is apart from the compiler because its data is slow to load.
 *
 * This entry exists only for `@ruitl/cli` of the same version, and any release
 * may change it.
 *
 * @module
 */
export type { TypeScriptError } from "./errors/error_span.ts";
export { htmlWarnings } from "./html/mod.ts";
export { passTypeError, translateTypeErrors } from "./explain/mod.ts";
export { CHECK_DECLARATIONS, isCheckOnly } from "./explain/on_off.ts";
export {
  attributesOf,
  ELEMENT_ATTRIBUTES,
  type NativeAttribute,
} from "./html/attributes.ts";
export { ATTRIBUTES_SIGNATURE, parametersOf } from "./errors/message.ts";
export {
  type RestAttributes,
  restAttributesOf,
} from "./html/rest_attributes.ts";
export type { TemplateLocation, TemplateSet } from "./html/template_set.ts";
