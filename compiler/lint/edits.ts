/** Edits that reshape an element, for the fixes of other frameworks' syntax. @module */
import {
  type Edit,
  indentAt,
  insertion,
  interpolated,
  spanOf,
  startsLine,
  textOf,
} from "../source/mod.ts";
import { type Attribute, attributeOf, type Element } from "../syntax/mod.ts";

/** An attribute's value as an expression. A bare name gives `""`. */
export function codeOf(text: string, { value }: Attribute): string {
  if (value?.kind === "dynamic") return textOf(text, value.expression);
  if (value && /\{[\w.]+\}/.test(value.text)) {
    return interpolated(value.text).slice(1, -1);
  }
  return value ? JSON.stringify(value.text) : "";
}

/** Removes an attribute, with the white space before it. */
export function removal(text: string, { start, end }: Attribute): Edit {
  while (/\s/.test(text[start - 1])) start--;
  return { span: { start, end }, text: "" };
}

/** Replaces an element's tags, and keeps its content. */
export function retag(element: Element, open: string, close: string): Edit[] {
  const { startTag, endTag, end } = element;
  return [
    { span: spanOf(startTag), text: open },
    { span: endTag ?? { start: end, end }, text: close },
  ];
}

/** Puts an element in the block whose head an attribute stood for. */
export function inBlock(
  text: string,
  element: Element,
  attribute: Attribute,
  head: string,
): Edit[] {
  // These stand for no element in their frameworks.
  if (/^(?:template|Fragment|svelte:fragment)$/.test(element.name.text)) {
    return retag(element, `${head} `, " }");
  }
  const { start, end } = element;
  const indent = indentAt(text, start);
  const [open, close] = startsLine(text, start)
    ? [`\n${indent}  `, `\n${indent}`]
    : [" ", " "];
  return [
    insertion(start, head + open),
    removal(text, attribute),
    insertion(end, `${close}}`),
  ];
}

/** How a replacement from `attribute_rules.ts` reads in a message, and the edits that make it. */
export function replaceAttribute(
  text: string,
  element: Element,
  attribute: Attribute,
  to: string,
): [shown: string, edits: Edit[]] {
  const removed = removal(text, attribute);
  if (!to) return ["", [removed]];
  if (to.endsWith("{")) {
    return [`${to} … }`, inBlock(text, element, attribute, to)];
  }
  if (to.startsWith(">")) {
    const { name, startTag, endTag, selfClosing, end } = element;
    const start = startTag.start +
      textOf(text, startTag).search(selfClosing ? /\s*\/>$/ : />$/);
    const span = { start, end: endTag?.end ?? end };
    const rest = `${to}</${name.text}>`;
    return [`<${name.text}${rest}`, [removed, { span, text: rest }]];
  }
  const [, name = "", added] = /^(class|style)=\{([^]*)\}$/.exec(to) ?? [];
  const own = attributeOf(element, name);
  if (!own) return [to, [{ span: spanOf(attribute), text: to }]];
  const items = [codeOf(text, own), added]
    .map((code) => code.replace(/^\[([^]*)\]$/, "$1"));
  const merged = `${name}={[${items.join(", ")}]}`;
  return [merged, [{ span: spanOf(own), text: merged }, removed]];
}
