/**
 * Renders RUITL components to strings, bytes, streams and responses. It uses
 * only web APIs, so it runs on Deno, Node, Bun and Workers.
 *
 * @example
 * ```ts
 * import { ComponentContext, html } from "@ruitl/runtime";
 *
 * function handle(request: Request): Response {
 *   const context = ComponentContext.fromRequest(request);
 *   return html`<h1>${context.path}</h1>`.toResponse({ context });
 * }
 * ```
 *
 * @module
 */
export type { ClassValue, StyleValue, TextValue } from "./attribute.ts";
export { HtmlBuffer } from "./buffer.ts";
export { empty, fragment, raw, text } from "./by_hand.ts";
export { type Code, js, json, type Trusted, trusted } from "./code.ts";
export { ComponentContext, type ContextKey, contextKey } from "./context.ts";
export { element, type ElementBuilder } from "./element.ts";
export { PropsError, RenderError } from "./errors.ts";
export { type Component, Html } from "./html.ts";
export { html } from "./html_tag.ts";
export type { RenderOptions } from "./options.ts";
export { range, type Renderable, type Result } from "./values.ts";
