/** Checks what stands under `ruitl:xml`. @module */
import { isXmlName } from "@ruitl/runtime/tables";
import {
  htmlEntityInXml,
  malformedXml,
  valueInXmlScript,
} from "../diagnostics/mod.ts";
import { type Span, textOf } from "../source/mod.ts";
import {
  childListsOf,
  type Element,
  isBlank,
  type Name,
  type Node,
} from "../syntax/mod.ts";
import type { Checker } from "./checker.ts";

/** `<?name …?>`, the only declaration that an element may hold. */
const INSTRUCTION = /^<\?(?!xml[\s?])[a-z_][\w.-]*(\s[^]*)?\?>$/i;

/** Reports what would make XML malformed or unsafe, in one element's own text. */
export function checkXml(checker: Checker, element: Element): void {
  checkName(checker, element.name);
  for (const item of element.attributes) {
    if (item.kind === "spread") continue;
    checkName(checker, item.name);
    if (item.value?.kind === "static") checkEntities(checker, item.value);
  }
  checkContent(checker, element.nodes);
  const tag = element.name.text;
  if (!/^(?:(?:x?html|svg|h):)?(?:script|style)$/i.test(tag)) return;
  const dynamic = element.nodes.find((node) =>
    !isBlank(node) && node.kind !== "text" && node.kind !== "verbatim"
  );
  if (dynamic) checker.report(valueInXmlScript(dynamic, tag));
}

function checkName({ report }: Checker, name: Name): void {
  if (isXmlName(name.text)) return;
  report(malformedXml(
    name,
    `\`${name.text}\` is not a name in XML`,
    "use letters, digits, `_`, `-` and `.`; an `<svg>` in an HTML page needs no `ruitl:xml`",
  ));
}

function checkContent(checker: Checker, nodes: readonly Node[]): void {
  for (const node of nodes) {
    if (node.kind === "text") checkEntities(checker, node);
    else if (node.kind === "verbatim" && node.role === "declaration") {
      if (INSTRUCTION.test(textOf(checker.text, node))) continue;
      checker.report(malformedXml(
        node,
        "an XML element cannot hold this declaration",
        "put `<?xml …?>` and a doctype before the root, and end an instruction with `?>`",
      ));
    } else if (node.kind !== "element") {
      for (const list of childListsOf(node)) checkContent(checker, list.nodes);
    }
  }
}

function checkEntities({ text, report }: Checker, span: Span): void {
  const others = /&(?!(?:amp|lt|gt|quot|apos);)#?\w+;/g;
  for (const { 0: entity, index } of textOf(text, span).matchAll(others)) {
    const start = span.start + index;
    const at = { start, end: start + entity.length };
    if (entity[1] !== "#") report(htmlEntityInXml(at, entity));
    else if (!isXmlCharacter(entity.slice(2, -1))) {
      report(malformedXml(
        at,
        `\`${entity}\` is not a character that XML allows`,
        "remove it, or write `&amp;` for the `&`",
      ));
    }
  }
}

/** Whether the digits of `&#…;` stand for a character that XML allows. */
function isXmlCharacter(digits: string): boolean {
  const code = /^(\d+|x[\da-fA-F]+)$/.test(digits) ? Number(`0${digits}`) : 0;
  return [9, 10, 13].includes(code) || (code >= 0x20 && code < 0xd800) ||
    (code >= 0xe000 && code < 0xfffe) || (code > 0xffff && code <= 0x10ffff);
}
