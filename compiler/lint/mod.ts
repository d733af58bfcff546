/**
 * Warns of what compiles but is probably a slip, since it gives a wrong page.
 *
 * A false alarm costs more than a miss, so most of these lints ask that the
 * suspect text read a name that is in scope.
 *
 * @module
 */
import {
  type Analysis,
  type Visitor,
  walkCode,
  walkScoped,
} from "../analyze/mod.ts";
import type { Diagnostic } from "../diagnostics/mod.ts";
import { directiveOf } from "../syntax/mod.ts";
import { lintAttributes, lintQuotedValues } from "./attributes.ts";
import {
  lintArguments,
  lintCode,
  lintCondition,
  lintLoop,
  lintLostClass,
  lintQuotedHoles,
  lintValue,
} from "./code.ts";
import { LintContext } from "./context.ts";
import { lintElement } from "./elements.ts";
import { lintImport, lintNames } from "./names.ts";
import { NearMisses } from "./near_misses.ts";
import { lintJumps, lintPrintedCode } from "./printed_code.ts";
import { lintSampleValues } from "./samples.ts";
import { lintSlots } from "./slots.ts";

/** The diagnostics of the analysis and the warnings, in no particular order. */
export function lint(analysis: Analysis): Diagnostic[] {
  const context = new LintContext(analysis);
  const nearMisses = new NearMisses(context);
  const { outline, template } = analysis;
  let isXml = false;
  const node: Visitor["node"] = (node, scope, sample) => {
    isXml ||= node.kind === "verbatim" &&
      template.text.startsWith("<?xml", node.start);
    nearMisses.check(node, scope, sample);
    if (!sample) lintPrintedCode(context, node, scope);
    if (node.kind === "element") {
      lintSampleValues(context, node, scope);
      lintQuotedValues(context, node, scope);
      // These have tags and attributes that are not HTML's, on purpose.
      if (isXml || node.xml || directiveOf(node, "ruitl:verbatim")) return;
      if (!lintElement(context, node, scope)) {
        lintAttributes(context, node, scope);
      }
    } else if (node.kind === "call") {
      lintArguments(context, node, scope);
      lintSlots(context, node);
    } else if (node.kind === "for") lintLoop(context, node);
    else if (node.kind === "fragment") {
      lintQuotedHoles(context, node.name, scope);
    } else if (node.kind === "if") lintCondition(context, node);
    else if (node.kind === "value" && !sample) lintValue(context, node);
  };
  for (const declaration of template.declarations) {
    if (declaration.kind === "import") lintImport(context, declaration);
    if (declaration.kind === "statement") {
      walkCode(declaration.code, outline.scope, { node });
    }
  }
  for (const component of outline.components) {
    const nodes = component.definition?.body.nodes ?? [];
    lintJumps(context, nodes, "component");
    walkScoped(nodes, component.scope, {
      node(one, scope, sample) {
        node(one, scope, sample);
        if (one.kind === "call") lintLostClass(context, one, scope, component);
      },
      code(code, scope) {
        nearMisses.enter(code);
        lintNames(context, code, scope, component);
        lintCode(context, code, scope);
      },
    });
    for (const { node: prop } of component.props) {
      if (prop.default) walkCode(prop.default, component.scope, { node });
    }
  }
  return context.diagnostics;
}
