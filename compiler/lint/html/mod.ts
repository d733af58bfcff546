/** Warnings about a template's HTML. @module */
import { outlineOf, withoutSilenced } from "../../analyze/mod.ts";
import { childListsOf, type Node, type Template } from "../../syntax/mod.ts";
import type { Diagnostic } from "../../diagnostics/mod.ts";
import { ComponentShapes } from "./component_shapes.ts";
import { NestingChecker } from "./nesting.ts";
import { OpenTags } from "./open_tags.ts";
import { checkSpelling } from "./spelling.ts";
import type { TemplateLocation, TemplateSet } from "./template_set.ts";
import { checkSelectors } from "./unused_selectors.ts";

export {
  attributesOf,
  ELEMENT_ATTRIBUTES,
  type NativeAttribute,
} from "./attributes.ts";
export { ProjectKeyframes } from "./keyframes.ts";
export { suggestAttribute } from "./names.ts";
export {
  type RestAttributes,
  restAttributesIn,
  restAttributesOf,
} from "./rest_attributes.ts";
export {
  type Callee,
  calleeOf,
  type TemplateLocation,
  type TemplateSet,
} from "./template_set.ts";

/** The work that the templates of one set share. */
const shared = new WeakMap<
  TemplateSet,
  { top: OpenTags; shapes: ComponentShapes }
>();

/**
 * Warnings about HTML that a browser would rebuild, misspelt tags and
 * attributes, images with no `alt` and scoped selectors that match nothing,
 * less those that a comment silences.
 *
 * @param location Lets it check how markup nests across calls.
 *
 * @example
 * ```ts
 * import { parse } from "@ruitl/compiler";
 * import { htmlWarnings } from "@ruitl/compiler/check";
 * import { assertEquals } from "@std/assert";
 *
 * const [warning] = htmlWarnings(parse('ruitl Home() { <a herf="/">Home</a> }'));
 * assertEquals(warning.help, "did you mean `href`?");
 * ```
 */
export function htmlWarnings(
  template: Template,
  location?: TemplateLocation,
): Diagnostic[] {
  const found: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic) => void found.push(diagnostic);
  const work = location && sharedWork(location.templates);
  const nesting = new NestingChecker(
    work?.top ?? new OpenTags(),
    (call) => location && work?.shapes.of(location.path, template, call),
    report,
  );
  for (const { nodes } of template.declarations.flatMap(childListsOf)) {
    if (isXml(template.text, nodes)) continue;
    nesting.check(nodes);
    checkSpelling(nodes, report);
  }
  for (const component of outlineOf(template).components) {
    checkSelectors(template, component, report);
  }
  return withoutSilenced(template, found).sort((a, b) =>
    a.span.start - b.span.start
  );
}

function sharedWork(templates: TemplateSet) {
  const work = shared.get(templates) ??
    { top: new OpenTags(), shapes: new ComponentShapes(templates) };
  shared.set(templates, work);
  return work;
}

function isXml(text: string, nodes: readonly Node[]): boolean {
  return nodes.some(({ kind, start }) =>
    kind === "verbatim" && text.startsWith("<?xml", start)
  );
}
