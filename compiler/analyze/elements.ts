/** Checks an element's attributes and its omitted end tag. @module */
import { attributeKind } from "@ruitl/runtime/tables";
import type { Attribute, Element, Name, Node } from "../syntax/ast.ts";
import { badDirective, duplicateName } from "../diagnostics/components.ts";
import { omittedEndTag } from "../diagnostics/syntax.ts";
import { ENDED_BY, RAW_TEXT } from "../html/elements.ts";
import { textOf } from "../source/span.ts";
import { blocksOf, isControl } from "../syntax/walk.ts";
import type { Checker } from "./checker.ts";
import { checkPrinted } from "./expressions.ts";

/** The attribute that gives a `script` or `style` its body. */
export const CONTENT = "ruitl:content";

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
    const misuse = lowerName.startsWith("ruitl:") &&
      misuseOf(checker.text, element, attribute);
    if (misuse) checker.report(badDirective(name, misuse));
    if (value?.kind === "dynamic" && !attribute.conditional) {
      const kind = attributeKind(tag, name.text);
      if (kind !== "class" && kind !== "style") checkPrinted(checker, value);
    }
  }
  const enders = element.endTag ? undefined : ENDED_BY.get(tag);
  const ender = enders && findInBlocks(element.nodes, enders);
  if (ender) {
    checker.report(
      omittedEndTag(element.startTag, element.name.text, ender.startTag),
    );
  }
}

function misuseOf(
  text: string,
  element: Element,
  attribute: Attribute,
): string | undefined {
  const { name, value, conditional } = attribute;
  if (name.text !== CONTENT) return `there is no directive \`${name.text}\``;
  if (!RAW_TEXT.has(element.name.text.toLowerCase())) {
    return `\`${CONTENT}\` belongs on \`<script>\` or \`<style>\``;
  }
  if (value?.kind !== "dynamic" || conditional) {
    return `\`${CONTENT}\` takes an expression in braces`;
  }
  if (element.nodes.some((node) => /\S/.test(textOf(text, node)))) {
    return `an element with \`${CONTENT}\` cannot also have a body`;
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
