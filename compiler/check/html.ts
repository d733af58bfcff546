/** Warnings about a template's HTML. @module */
import { withoutSilenced } from "../analyze/silence.ts";
import type { Node, Template } from "../syntax/ast.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { childListsOf } from "../syntax/walk.ts";
import { ComponentShapes, type TemplateSet } from "./component_shapes.ts";
import { NestingChecker } from "./nesting.ts";
import { OpenTags } from "./open_tags.ts";
import { checkSpelling } from "./spelling.ts";

/** The work that the templates of one set share. */
const shared = new WeakMap<
  TemplateSet,
  { top: OpenTags; shapes: ComponentShapes }
>();

/**
 * Warnings about HTML that a browser would rebuild, misspelt tags and
 * attributes, and images with no `alt`, less those that a comment silences.
 *
 * @param within The template's path and the other templates of its folder, for
 * checking how markup nests across calls. They must not change afterwards.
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
  within?: { path: string; templates: TemplateSet },
): Diagnostic[] {
  const found: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic) => void found.push(diagnostic);
  const work = within && sharedWork(within.templates);
  const nesting = new NestingChecker(
    work?.top ?? new OpenTags(),
    (call) => within && work?.shapes.of(within.path, template, call),
    report,
  );
  for (const { nodes } of template.declarations.flatMap(childListsOf)) {
    if (isXml(template.text, nodes)) continue;
    nesting.check(nodes);
    checkSpelling(nodes, report);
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
