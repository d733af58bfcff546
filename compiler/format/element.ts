/** Elements and their attributes. @module */
import type { Surroundings } from "../analyze/mod.ts";
import {
  type Attribute,
  directiveOf,
  type Element,
  type Spread,
  type StaticValue,
} from "../syntax/mod.ts";
import { isRawText, isVoid } from "../html/mod.ts";
import { textOf } from "../source/mod.ts";
import { braced } from "./code.ts";
import { type Doc, group } from "./doc.ts";
import { list } from "./list.ts";
import { children } from "./markup.ts";
import { fold, part, scan } from "./pieces.ts";

/** An element, with its end tag even if the author left that out. */
export function element(
  text: string,
  node: Element,
  inside: Surroundings,
): Doc {
  const name = node.name.text;
  const start = startTag(text, node);
  if (node.selfClosing || isVoid(node)) return start;
  const asWritten = inside.preformatted || isRawText(node) ||
    directiveOf(node, "ruitl:verbatim");
  const content = asWritten
    ? text.slice(node.startTag.end, node.endTag?.start)
    : children(text, node.nodes, inside);
  return group([start, content, `</${name}>`]);
}

function startTag(text: string, node: Element): Doc {
  const { name, attributes, selfClosing } = node;
  const closer = selfClosing ? "/>" : ">";
  const span = { start: name.end, end: node.startTag.end - closer.length };
  const parts = attributes.map((item) => part(item, attribute(text, item)));
  const inner = fold(
    scan(text, span, parts),
    "{",
    ({ open, close }) => braced(text, { start: open.start, end: close.end }),
  );
  const opener = `<${name.text}`;
  // A line of its own would give a lone text attribute hardly any more room.
  if (
    inner.length === parts.length && parts.length < 2 &&
    attributes.every(isStatic)
  ) {
    const items = parts.map(({ doc }) => [" ", doc]);
    return [opener, items, selfClosing ? " />" : ">"];
  }
  const brackets = {
    open: part(name, opener),
    inner,
    close: part(span, closer),
  };
  return list(text, brackets, { padding: selfClosing ? "both" : "start" });
}

function isStatic(node: Attribute | Spread): boolean {
  return node.kind === "attribute" && node.value?.kind !== "dynamic";
}

function attribute(text: string, node: Attribute | Spread): Doc {
  if (node.kind === "spread") return braced(text, node, node.expression);
  const { name, conditional, value } = node;
  if (!value) return name.text;
  return [
    name.text,
    conditional ? "?=" : "=",
    value.kind === "static"
      ? quoted(text, value)
      : braced(text, value, value.expression),
  ];
}

/** Double quotes, unless the value has one inside. */
function quoted(text: string, value: StaticValue): string {
  return value.text.includes('"') ? textOf(text, value) : `"${value.text}"`;
}
