/**
 * Merges and writes the attributes of an element that has a spread. A page with
 * no spread does not import this.
 *
 * @module
 */
export { literal, literals } from "./literals.ts";
export { checkedAttribute, type TagItem } from "./plan.ts";
export {
  readRest,
  readSpread,
  type Shapes,
  shapes,
  Snapshot,
  type Spread,
} from "./snapshot.ts";
export {
  putAttributes,
  type StartTag,
  startTag,
  startTagFor,
} from "./start_tag.ts";
export type { TagWriter } from "./steps.ts";
