/** Buttons, links, controls and frames that a screen reader cannot name. @module */
import type { Diagnostic } from "../../diagnostics/mod.ts";
import { missingName } from "../../diagnostics/html.ts";
import {
  attributeOf,
  childListsOf,
  type Element,
  isBlank,
  isControl,
  type Node,
} from "../../syntax/mod.ts";
import { literalOf, type Placed } from "./placement.ts";

/** What names an element, hides it, or has a library fill it in. */
const MAY_NAME =
  /(?:^|[:.[])(?:aria-label(?:ledby)?|title|placeholder|hidden|aria-hidden|inert)\]?$|^(?:[xv]-(?:text|html|bind)|data-(?:text|i18n|bind)|ruitl:tag|is)$/;
/** A `<label>` cannot be around these, so no caller has put one there. */
const OUTSIDE_LABELS = /^(?:body|main|form|fieldset|table|dialog|section|nav)$/;
const NEEDS_NO_LABEL = /^(?:hidden|submit|reset|button|image)$/i;

const tagOf = ({ name }: Element) => name.text.toLowerCase();

/** Warns of one element, unless anything that cannot be seen from here may name it. */
export function checkAccessibleName(
  placed: Placed,
  report: (diagnostic: Diagnostic) => void,
): void {
  const { element, ancestors } = placed;
  const tag = tagOf(element);
  const isUnnamed = tag === "iframe" ||
    (tag === "button" || tag === "a" && attributeOf(element, "href")) &&
      !element.nodes.some(mayGiveText) ||
    /^(?:input|select|textarea)$/.test(tag) && lacksLabel(placed);
  const isOutOfSight = (one: Element) =>
    attributeOf(one, "hidden") || attributeOf(one, "aria-hidden") ||
    /display: *none/.test(literalOf(one, "style")?.text ?? "") ||
    tag === "button" && /^(?:label|select)$/.test(tagOf(one));
  if (!isUnnamed || mayBeNamed(element)) return;
  if (![element, ...ancestors].some(isOutOfSight)) {
    report(missingName(element.name, tag));
  }
}

function mayBeNamed({ attributes }: Element): boolean {
  return attributes.some((item) =>
    item.kind === "spread" || MAY_NAME.test(item.name.text.toLowerCase())
  );
}

function mayGiveText(node: Node): boolean {
  const inside = () =>
    childListsOf(node).some(({ nodes }) => nodes.some(mayGiveText));
  if (node.kind !== "element") {
    return isControl(node) ? inside() : !isBlank(node);
  }
  if (literalOf(node, "aria-hidden")?.text === "true") return false;
  // An image that lacks `alt` has a warning of its own.
  if (tagOf(node) === "img") return literalOf(node, "alt")?.text !== "";
  return /-|^use$|^slot$/.test(tagOf(node)) || mayBeNamed(node) || inside();
}

function lacksLabel(
  { element, siblings, ancestors, isPassed }: Placed,
): boolean {
  // With an id, a label anywhere on the page may point to it.
  const mayBeExempt = element.attributes.some((item) =>
    item.kind === "attribute" && /(?:^|:)(?:id|type)$/i.test(item.name.text) &&
    (item.name.text !== "type" || item.value?.kind !== "static" ||
      NEEDS_NO_LABEL.test(item.value.text))
  );
  const mayWrap = (one: Element) =>
    /^label$|-/.test(tagOf(one)) || attributeOf(one, "ruitl:tag");
  if (mayBeExempt || ancestors.some(mayWrap)) return false;
  return siblings.some((node) =>
    node.kind === "element" && tagOf(node) === "label"
  ) ||
    !isPassed && ancestors.some((one) => OUTSIDE_LABELS.test(tagOf(one)));
}
