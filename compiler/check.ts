/**
 * What `ruitl check` and the language server add to the compiler's own
 * diagnostics. It is apart from the compiler because its data is slow to load.
 *
 * This entry exists only for `@ruitl/cli` of the same version, and any release
 * may change it.
 *
 * @module
 */
export {
  ATTRIBUTES_SIGNATURE,
  parametersOf,
  type TypeScriptError,
  withoutInternals,
} from "./type_errors/read/mod.ts";
export {
  attributesOf,
  ELEMENT_ATTRIBUTES,
  fragmentWarnings,
  htmlWarnings,
  type NativeAttribute,
  ProjectKeyframes,
  type RestAttributes,
  restAttributesOf,
  type TemplateLocation,
  type TemplateSet,
} from "./lint/html/mod.ts";
export {
  CHECK_DECLARATIONS,
  isCheckOnly,
  passTypeError,
  translateTypeErrors,
} from "./type_errors/mod.ts";
export { mergeTypeErrors } from "./type_errors/merge.ts";
