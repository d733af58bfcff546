/**
 * Reads the TypeScript inside a template, and finds the names that it uses.
 *
 * @module
 */
export { fieldName, namesIn, type TypeUse } from "./names.ts";
export {
  annotationOf,
  forEachChild,
  isFunction,
  isReference,
  isStringLike,
  readsDifferentlyElsewhere,
  someNode,
  type TsNode,
  typeNameOf,
  unwrap,
} from "./nodes.ts";
export {
  expressionOf,
  Failure,
  type Goal,
  type Piece,
  readTypeScript,
} from "./read.ts";
export {
  type Binding,
  bindingsDeclaredBy,
  bindingsOf,
  boundBy,
  Scope,
} from "./scope.ts";
export { isReserved } from "./simple.ts";
