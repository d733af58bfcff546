/**
 * Slips and other languages' syntax as rows of data, each with the way to write
 * it in RUITL.
 *
 * @module
 */
export { BODY_RULES } from "./body_rules.ts";
export { DECLARATION_RULES } from "./declaration_rules.ts";
export type { Rule } from "./rule.ts";
export {
  ANY_TAG,
  CONTINUATION,
  TAG_FAMILIES,
  type TagContext,
  type TagFamily,
} from "./tags.ts";
export { TYPO_RULES } from "./typo_rules.ts";
