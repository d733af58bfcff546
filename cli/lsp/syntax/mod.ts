/**
 * Reads the tree for the editor: what is at the cursor, and what each name
 * refers to.
 *
 * @module
 */
export {
  callAround,
  contextAt,
  type CursorContext,
  nodesIn,
  tagAround,
  unquoted,
} from "./cursor.ts";
export { describeDirective } from "./directives.ts";
export {
  attributesOf,
  calleeOf,
  describe,
  docOf,
  type Entity,
  headOf,
  nameOf,
  parameterLabels,
  propOf,
  resolve,
  restLabel,
  typeOf,
} from "./entity.ts";
export { type Mention, mentionAt, mentionsIn } from "./mentions.ts";
export { PLACEHOLDER, repairAt, type Repaired } from "./repair.ts";
