/** Edits that reshape an element, for the fixes of foreign attributes. @module */
import type { Replacement } from "./foreign/mod.ts";
import {
  type Edit,
  indentAt,
  interpolated,
  spanOf,
  startsLine,
  textOf,
} from "../source/mod.ts";
import type { Attribute, Element } from "../syntax/mod.ts";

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

/** How a replacement reads in a message, and the edits that make it. */
export function editsFor(
  text: string,
  element: Element,
  attribute: Attribute,
  to: Exclude<Replacement, { advice: string }>,
): { shown: string; edits: Edit[] } {
  const tag = element.name.text;
  const removed = removal(text, attribute);
  const become = (shown: string, target = attribute) => ({
    shown,
    edits: [
      { span: spanOf(target), text: shown },
      ...target === attribute ? [] : [removed],
    ],
  });
  if ("rename" in to) {
    return {
      shown: to.rename,
      edits: [{ span: spanOf(attribute.name), text: to.rename }],
    };
  }
  if ("attribute" in to) {
    return to.attribute
      ? become(to.attribute)
      : { shown: "", edits: [removed] };
  }
  if ("class" in to) {
    const own = attributeNamed(element, "class");
    const items = own &&
      [codeOf(text, own), to.class].map((code) =>
        code.replace(/^\[([^]*)\]$/, "$1")
      );
    return become(`class={${items ? `[${items.join(", ")}]` : to.class}}`, own);
  }
  if ("style" in to) {
    const own = attributeNamed(element, "style");
    const fields = own?.value?.kind === "static"
      ? own.value.text.split(";").filter((one) => one.includes(":")).map((
        one,
      ) =>
        one.trim().replace(
          /^(.+?)\s*:\s*([^]*)/,
          (_, key, value) => `"${key}": ${JSON.stringify(value)}`,
        )
      )
      : own
      ? [
        codeOf(text, own).replace(
          /^(?:\{\s*([^]*?),?\s*\}|([^]*))$/,
          (_, inner, other) => inner ?? `...${other}`,
        ),
      ]
      : [];
    return become(`style={{ ${[...fields, to.style].join(", ")} }}`, own);
  }
  if ("content" in to) {
    const { startTag, endTag, selfClosing, end } = element;
    const start = startTag.start +
      textOf(text, startTag).search(selfClosing ? /\s*\/>$/ : />$/);
    const rest = `>${to.content}${endTag ? "" : `</${tag}>`}`;
    return {
      shown: `<${tag}>${to.content}</${tag}>`,
      edits: [removed, {
        span: { start, end: endTag?.start ?? end },
        text: rest,
      }],
    };
  }
  const shown = `${to.block} … }`;
  // Vue's `<template>` stands for no element.
  if (tag === "template") {
    return { shown, edits: retag(element, `${to.block} `, " }") };
  }
  const { start, end } = element;
  const indent = indentAt(text, start);
  const [open, close] = startsLine(text, start)
    ? [`\n${indent}  `, `\n${indent}`]
    : [" ", " "];
  return {
    shown,
    edits: [
      { span: { start, end: start }, text: to.block + open },
      removed,
      { span: { start: end, end }, text: `${close}}` },
    ],
  };
}

/** The attribute with this lower-case name, if the element has it. */
export function attributeNamed(
  element: Element,
  name: string,
): Attribute | undefined {
  return element.attributes.find((item): item is Attribute =>
    item.kind === "attribute" && item.name.text.toLowerCase() === name
  );
}
