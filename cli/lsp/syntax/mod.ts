/**
 * Reads the tree for the editor: what is at the cursor, and what each name
 * refers to.
 *
 * @module
 */
export {
  assetPathsOf,
  callAround,
  contextAt,
  type CursorContext,
  isAtType,
  isInComment,
  isInMarkup,
  nodesIn,
  openElementAt,
  pathsIn,
  scopedStyleAt,
  staticValue,
  tagAround,
  unquoted,
} from "./cursor.ts";
export { declarationsIn } from "./declarations.ts";
export { describeDirective } from "./directives.ts";
export {
  attributesOf,
  calleeOf,
  describe,
  docOf,
  type Entity,
  headOf,
  isComponentName,
  nameOf,
  parameterLabels,
  propOf,
  resolve,
  restLabel,
  typeOf,
  type View,
} from "./entity.ts";
export { type Mention, mentionAt, mentionsIn } from "./mentions.ts";
export {
  inserted,
  PLACEHOLDER,
  repairAt,
  type Repaired,
  withValueClosed,
} from "./repair.ts";
