/** The attributes of a start tag. The guard for each is chosen here. @module */
import { qualifiedTag } from "@ruitl/runtime/tables";
import type { Component } from "../analyze/mod.ts";
import {
  hoisted,
  type Operand,
  type Operation,
  runtimeCall,
  type TagItem,
  userValue,
} from "../ir/mod.ts";
import { startsLine } from "../source/mod.ts";
import {
  type Attribute,
  type Element,
  type Expression,
  isDirective,
  type Spread,
} from "../syntax/mod.ts";
import { assetValue } from "./assets.ts";
import type { Lowering } from "./lowering.ts";
import { xmlText } from "./verbatim.ts";

/**
 * Whether the rest props are only ever spread on elements. They are then read
 * straight into a snapshot, and no object is made for them.
 */
export function onlySpreadsRest({ restReads }: Component): boolean {
  return restReads.size > 0 && ![...restReads.values()].includes(false);
}

/** Writes all of an element's attributes. */
export function startTag(l: Lowering, node: Element): Operation {
  const tag = node.name.text.toLowerCase();
  const qualified = qualifiedTag(
    tag,
    node.attributes.flatMap((one) =>
      one.kind === "spread" ? [] : one.name.text
    ),
  );
  const items = node.attributes.flatMap((one): TagItem[] => {
    const item = one.kind === "spread"
      ? spread(l, one)
      : isDirective(one.name.text)
      ? classMerger(one)
      : attribute(l, qualified, node, one);
    return item
      ? [{ ...item, startsLine: startsLine(l.analysis.text, one.start) }]
      : [];
  });
  return { kind: "start-tag", before: [], tag, xml: l.xml, items, after: [] };
}

/** The one directive that is part of the plan for a start tag. */
function classMerger({ name, value }: Attribute): TagItem | undefined {
  if (name.text !== "ruitl:class" || value?.kind !== "dynamic") return;
  const merger = userValue(value.expression, "plain", "class-merger");
  return {
    kind: "merge-classes",
    value: {
      kind: "runtime",
      name: "as",
      type: "ClassMerger",
      arguments: [merger],
    },
  };
}

function spread({ component }: Lowering, { expression }: Spread): TagItem {
  const object = userValue(expression, "plain", "spread");
  const isSnapshot = component?.restReads.has(expression) &&
    onlySpreadsRest(component);
  return {
    kind: "spread",
    value: isSnapshot
      ? object
      : runtimeCall("readSpread", hoisted(runtimeCall("shapes")), object),
  };
}

function attribute(
  l: Lowering,
  tag: string,
  element: Element,
  node: Attribute,
): TagItem {
  const { name: { text: name }, value } = node;
  const address = assetValue(l.analysis, element, node);
  if (address) {
    return {
      kind: "dynamic",
      name,
      guard: l.guardOf(tag, name),
      value: address,
    };
  }
  // XML has no bare attributes.
  const bare = l.xml ? "" : undefined;
  if (value?.kind !== "dynamic") {
    const html = value && (l.xml ? xmlText(value.text) : value.text);
    return {
      kind: "static",
      name,
      html: html?.replaceAll('"', "&quot;") ?? bare,
    };
  }
  const { expression } = value;
  return node.conditional
    ? {
      kind: "conditional",
      name,
      html: bare,
      value: { kind: "truthy", operand: userValue(expression) },
    }
    : { kind: "dynamic", ...dynamicAttribute(l, tag, name, expression) };
}

/** The guard and the operand for `name={expression}` on the element `tag`. */
export function dynamicAttribute(
  l: Lowering,
  tag: string,
  name: string,
  expression: Expression,
) {
  const guard = l.guardOf(tag, name);
  const isCondition = expression.kind === "code" &&
    /^(?:Unary|Binary)Expression$/.test(expression.ast?.type ?? "");
  // Custom elements and htmx are left out, since their attributes may take text.
  const mayBeString = guard === "boolean" && !isCondition && !l.xml &&
    !`${tag}${name}`.includes("-");
  const value: Operand = mayBeString
    ? {
      kind: "runtime",
      name: "onOff",
      arguments: [userValue(expression, "attribute")],
      nameOrigin: { role: "on-off", span: expression },
      origin: { role: "attribute", span: expression },
    }
    : userValue(expression, "attribute", "attribute");
  return { name, guard, value };
}
