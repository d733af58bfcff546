/**
 * The compiler's inner parts that the language server reads. They are for
 * `@ruitl/cli` of the same version, and any release may change them.
 *
 * @module
 */
export { docCommentAt } from "./analyze/doc_comment.ts";
export { hidesBuiltIn } from "./analyze/imports.ts";
export {
  type Component,
  IMPLIED,
  type Outline,
  outlineOf,
  PRELUDE,
  PRELUDE_TYPES,
} from "./analyze/outline.ts";
export type { PropInfo } from "./analyze/props.ts";
export { Scope, walkCode, walkScoped } from "./analyze/scope.ts";
export { referenceOf } from "./analyze/signature.ts";
export { ALL_PLUGINS } from "./plugins.ts";
export { resolveSpecifier, specifierOf } from "./source/paths.ts";
export { applyEdits, insertion, textOf } from "./source/span.ts";
export { SpanIndex } from "./source/span_index.ts";
export { fieldName, namesIn } from "./typescript/names.ts";
export { forEachChild, type TsNode } from "./typescript/nodes.ts";
export type { Binding } from "./typescript/scope.ts";
export { readTypeScript } from "./typescript/read.ts";
export { isReserved } from "./typescript/simple.ts";
export {
  blocksOf,
  childListsOf,
  markupIn,
  ownCodeOf,
  type Parent,
  slotsIn,
  walk,
} from "./syntax/walk.ts";
export {
  type Directive,
  directiveOf,
  DIRECTIVES,
  isDirective,
} from "./syntax/directives.ts";
export { isIdentifier } from "./codegen/props_type.ts";
