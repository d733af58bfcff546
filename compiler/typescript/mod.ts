/**
 * Reads the TypeScript inside a template, and finds the names that it uses.
 *
 * @module
 */
export { boundBy, fieldName, namesIn, type TypeUse } from "./names.ts";
export {
  forEachChild,
  isFunction,
  isReference,
  isStringLike,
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
export { isReserved } from "./simple.ts";
