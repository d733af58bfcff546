/** Checks an element's attributes and its omitted end tag. @module */
import { attributeKind } from "@ruitl/runtime/tables";
import {
  blocksOf,
  type Element,
  isControl,
  type Name,
  type Node,
} from "../syntax/mod.ts";
import { duplicateName, omittedEndTag } from "../diagnostics/mod.ts";
import { ENDED_BY } from "../html/mod.ts";
import type { Checker } from "./checker.ts";
import { checkPrinted } from "./expressions.ts";
import { checkDirective } from "./directives.ts";
import { checkXml } from "./xml.ts";

/** Reports what is wrong with one element, its children aside. */
export function checkElement(checker: Checker, element: Element): void {
  const tag = element.name.text.toLowerCase();
  const seen = new Map<string, Name>();
  for (const attribute of element.attributes) {
    if (attribute.kind === "spread") continue;
    const { name, value } = attribute;
    const lowerName = name.text.toLowerCase();
    const first = seen.get(lowerName);
    if (first) {
      checker.report(duplicateName(name, "attribute", lowerName, first));
    } else seen.set(lowerName, name);
    if (lowerName.startsWith("ruitl:")) {
      checkDirective(checker, element, attribute);
    }
    if (value?.kind === "dynamic" && !attribute.conditional) {
      const kind = attributeKind(tag, name.text);
      const takesObject = kind === "class" || kind === "style";
      if (!takesObject && lowerName !== "ruitl:class") {
        checkPrinted(checker, value);
      }
    }
  }
  if (element.xml) checkXml(checker, element);
  const enders = element.endTag || element.xml ? undefined : ENDED_BY.get(tag);
  const ender = enders && findInBlocks(element.nodes, enders);
  if (ender) {
    checker.report(
      omittedEndTag(element.startTag, element.name.text, ender.startTag),
    );
  }
}

function findInBlocks(
  nodes: readonly Node[],
  tags: ReadonlySet<string>,
): Element | undefined {
  for (const node of nodes) {
    if (node.kind === "element" && tags.has(node.name.text.toLowerCase())) {
      return node;
    }
    for (const block of isControl(node) ? blocksOf(node) : []) {
      const found = findInBlocks(block.nodes, tags);
      if (found) return found;
    }
  }
}
