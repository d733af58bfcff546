/**
 * Keeps users' text from becoming code: in attributes, URLs, scripts and
 * styles.
 *
 * @module
 */
export {
  type Attribute,
  attributeText,
  type AttributeValue,
  type ClassValue,
  type CodeValue,
  describeAttribute,
  type DocumentValue,
  guard,
  kindOf,
  namedAttribute,
  type StyleValue,
  type TextValue,
  valueText,
} from "./attribute.ts";
export {
  classNames,
  cssValue,
  declare,
  refusePromise,
} from "./class_and_style.ts";
export { Code, elementCode, Trusted, trusted } from "./code.ts";
export type {
  ElementAttributes,
  GlobalAttributes,
  HtmlAttributes,
} from "./html_attributes.ts";
export { HOLE, templateText } from "./js_holes.ts";
export { onOff } from "./on_off.ts";
export { js, json } from "./script.ts";
