/**
 * The syntax of other template languages and frameworks, as rows of data, with
 * the way to write each in RUITL.
 *
 * @module
 */
export {
  ATTRIBUTE_ROWS,
  isForeignAttribute,
  type Replacement,
} from "./attributes.ts";
export { ELEMENT_ROWS, type FoundElement } from "./elements.ts";
export { annotatedKind, type Dialect, translate } from "./expression.ts";
export { EXPRESSION_RULES } from "./expression_rules.ts";
export { FOREIGN_NAMES } from "./names.ts";
export {
  inBackticks,
  joined,
  loopOver,
  not,
  raw,
} from "../../diagnostics/mod.ts";
export { TEXT_RULES } from "./text_rules.ts";
