/**
 * Builds `Html` without a template: `html`, `element`, `text` and `raw`.
 *
 * @module
 */
export { element, ElementBuilder } from "./element.ts";
export { html } from "./html_tag.ts";
export { Provide, type ProvideProps } from "./provide.ts";
