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
export {
  classNames,
  type ClassValue,
  type Code,
  type HtmlAttributes,
  js,
  json,
  type StyleValue,
  type TextValue,
  type Trusted,
  trusted,
} from "./guards/mod.ts";
export { HtmlBuffer } from "./output/mod.ts";
export { empty, fragment, raw, text } from "./builders/primitives.ts";
export {
  ComponentContext,
  type ContextKey,
  contextKey,
  type HtmlLike,
  type Library,
  PropsError,
  range,
  type Renderable,
  RenderError,
  type RenderOptions,
  type Result,
} from "./core/mod.ts";
export {
  element,
  type ElementBuilder,
  html,
  Provide,
  type ProvideProps,
} from "./builders/mod.ts";
export { type Component, Html } from "./page/mod.ts";
