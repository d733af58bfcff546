/**
 * The language services for the HTML and CSS inside a template.
 *
 * @module
 */
export { StyleSheet } from "./css.ts";
export { Tag } from "./html.ts";
