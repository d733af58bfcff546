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
export type { ClassValue, StyleValue, TextValue } from "./guards/attribute.ts";
export { HtmlBuffer } from "./output/html_buffer.ts";
export { empty, fragment, raw, text } from "./builders/primitives.ts";
export { type Code, js, json, type Trusted, trusted } from "./guards/code.ts";
export {
  ComponentContext,
  type ContextKey,
  contextKey,
} from "./core/context.ts";
export { element, type ElementBuilder } from "./builders/element.ts";
export { PropsError, RenderError } from "./core/errors.ts";
export { type Component, Html } from "./page/html.ts";
export { Provide, type ProvideProps } from "./builders/provide.ts";
export type { Library } from "./core/tables.ts";
export { html } from "./builders/html_tag.ts";
export type { RenderOptions } from "./core/options.ts";
export type { HtmlAttributes } from "./guards/html_attributes.ts";
export {
  type HtmlLike,
  range,
  type Renderable,
  type Result,
} from "./core/values.ts";
