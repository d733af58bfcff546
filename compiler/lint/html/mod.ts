/**
 * The warnings that only `ruitl check` and the editor give. Most compare a
 * template with the standards' data, which is too slow to load for compiling.
 *
 * @module
 */
import { outlineOf, walkScoped, withoutSilenced } from "../../analyze/mod.ts";
import { childListsOf, type Node, type Template } from "../../syntax/mod.ts";
import type { Diagnostic } from "../../diagnostics/mod.ts";
import { textOf } from "../../source/mod.ts";
import { ComponentShapes } from "./component_shapes.ts";
import { NestingChecker } from "./nesting.ts";
import { OpenTags } from "./open_tags.ts";
import { checkSpelling } from "./spelling.ts";
import type { TemplateLocation, TemplateSet } from "./template_set.ts";
import { checkAccessibleName } from "./accessible_names.ts";
import { checkScript } from "./embedded.ts";
import { checkIds } from "./ids.ts";
import { placedElements } from "./placement.ts";
import { checkSpeltFalse } from "./spelt_false.ts";
import { checkUnused } from "./unused_names.ts";
import { checkScopedCss } from "./unused_selectors.ts";

export {
  attributesOf,
  ELEMENT_ATTRIBUTES,
  type NativeAttribute,
} from "./attributes.ts";
export { ProjectKeyframes } from "./keyframes.ts";
export { fragmentWarnings } from "./fragment_names.ts";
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
 * Warnings about a template's HTML, CSS and scripts, and its unused names,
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
  const { text } = template;
  const outline = outlineOf(template);
  for (const component of outline.components) {
    const { definition, scope } = component;
    if (!definition || isXml(text, definition.body.nodes)) continue;
    const elements = [...placedElements(definition.body.nodes)];
    for (const placed of elements) {
      checkAccessibleName(placed, report);
      checkScript(text, placed.element, report);
    }
    checkIds(elements, textOf(text, definition), report);
    checkScopedCss(template, component, report);
    walkScoped(definition.body.nodes, scope, {
      node: (node, inner) =>
        checkSpeltFalse(text, node, inner, outline, report),
    });
  }
  checkUnused(template, report);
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
