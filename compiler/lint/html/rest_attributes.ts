/** Which of HTML's attributes a component takes through its rest props. @module */
import type { Component } from "../../analyze/mod.ts";
import type { Template } from "../../syntax/mod.ts";
import { textOf } from "../../source/mod.ts";
import { attributesOf, type NativeAttribute } from "./attributes.ts";

/** The attributes that a component passes on. */
export interface RestAttributes {
  /** The element that they belong to, if its type names one. */
  tag: string | undefined;
  /** The props that the component declares. */
  props: string[];
  /** By name, less those that a declared prop hides. */
  attributes: Map<string, NativeAttribute>;
}

/** Gives nothing unless the rest's type is plainly `HtmlAttributes`. */
export function restAttributesOf(
  { text }: Template,
  { rest, props }: Component,
): RestAttributes | undefined {
  const type = rest?.type ? textOf(text, rest.type) : "HtmlAttributes";
  const found = rest &&
    /^HtmlAttributes(?:<\s*(["'])([^"']*)\1\s*>)?$/.exec(type);
  return found ? restOf(found[2], props.map(({ name }) => name)) : undefined;
}

/** The same for the props type of this name, in a library's generated code. */
export function restAttributesIn(
  modules: readonly string[],
  type: string,
): RestAttributes | undefined {
  const name = /^\w+/.exec(type)?.[0];
  const declaration = new RegExp(
    String
      .raw`^export type ${name}\b.* = \{\n(?: .*\n)*\} & \S+Rest<\S*HtmlAttributes(?:<"(.*?)">)?, (.*)>;$`,
    "m",
  );
  const found = modules.values().map((text) => declaration.exec(text)).find(
    Boolean,
  );
  if (!found) return;
  const props = [...found[2].matchAll(/"(.*?)"/g)].map(([, prop]) => prop);
  return restOf(found[1], props);
}

function restOf(tag: string | undefined, props: string[]): RestAttributes {
  const attributes = attributesOf(tag);
  for (const name of props) attributes.delete(name);
  return { tag, props, attributes };
}
