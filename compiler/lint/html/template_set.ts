/** The other templates that a check may look into. @module */
import {
  type Component,
  type ComponentIndex,
  outlineOf,
  referenceOf,
} from "../../analyze/mod.ts";
import type { Call, Template } from "../../syntax/mod.ts";

/** The templates of one template folder, by paths relative to it. */
export interface TemplateSet {
  /** What they declare. */
  readonly index: ComponentIndex;
  /** The syntax tree of one of them. */
  templateAt(path: string): Template | undefined;
}

/** Where a template is. The set must not change while it is in use. */
export interface TemplateLocation {
  /** Its path in the set. */
  path: string;
  /** The templates of its folder. */
  templates: TemplateSet;
}

/** A component, and the template that declares it. */
export interface Callee {
  path: string;
  template: Template;
  component: Component;
}

/** The component that a call means, if that is exactly one of the set's. */
export function calleeOf(
  call: Call,
  caller: Template,
  { path: from, templates }: TemplateLocation,
): Callee | undefined {
  const reference = referenceOf(call, outlineOf(caller));
  const found = reference ? templates.index.resolve(from, reference) : [];
  if (found.length !== 1) return;
  const [{ path, signature }] = found;
  const template = templates.templateAt(path);
  const component = template &&
    outlineOf(template).components.find(({ name }) => name === signature.name);
  return template && component && { path, template, component };
}
