/**
 * The HTML, CSS and JavaScript inside a template, and the language services for
 * the first two.
 *
 * @module
 */
export { embeddedAt } from "./documents.ts";
export { askService } from "./services.ts";
