/**
 * What compiled templates call. Applications import `@ruitl/runtime` instead.
 *
 * @module
 */
import {
  type ComponentInfo,
  describe,
  PropsError,
  refuse,
} from "./core/errors.ts";
import { Html } from "./html.ts";
import type { Writer } from "./core/writer.ts";

export {
  type Attribute,
  attribute,
  type AttributeValue,
  type ClassValue,
  type CodeValue,
  type DocumentValue,
  type StyleValue,
  type TextValue,
} from "./guards/attribute.ts";
export { raw } from "./builders/primitives.ts";
export { js, json, trusted } from "./guards/code.ts";
export type { WaitOptions } from "./core/marks.ts";
export { type Markup, markup } from "./output/markup.ts";
export {
  type Attributes,
  type Entry,
  entry,
  written,
} from "./guards/spread.ts";
export { handled, range, type Renderable, type Result } from "./core/values.ts";
export { type ComponentInfo, Html, type Writer };

/** @deprecated Use {@linkcode ComponentInfo}. */
export type Site = ComponentInfo;

/** Names a component and its `.ruitl` file, for errors. */
export function site(component: string, file: string): ComponentInfo {
  return { component, file, size: 1024 };
}

/** A component's result, a call's body or a slot. */
export function html(site: ComponentInfo, write: (w: Writer) => void): Html {
  return new Html(site, write);
}

/** Throws for a required prop that was not given. */
export function missing(site: ComponentInfo, prop: string): never {
  throw new PropsError(prop, "is required", site);
}

/** Throws for a prop whose `where` failed. */
export function invalid(
  site: ComponentInfo,
  prop: string,
  value: unknown,
  condition: string,
): never {
  const problem = `is ${describe(value)}, which fails \`${condition}\``;
  throw new PropsError(prop, problem, site);
}

/** Throws for a `match` in which no arm fits. */
export function unmatched(value: never): void {
  refuse(`no arm of \`match\` fits ${describe(value)}`);
}
export type { HtmlAttributes } from "./guards/html_attributes.ts";
