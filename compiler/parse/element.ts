/** Reads an element, from its start tag to its end tag. @module */
import {
  directiveOf,
  type Element,
  type Name,
  type Node,
} from "../syntax/mod.ts";
import {
  mismatchedTag,
  unclosed,
  unclosedElement,
} from "../diagnostics/mod.ts";
import { ENDED_BY, isRawText, isVoid } from "../html/mod.ts";
import type { Span } from "../source/mod.ts";
import { attributes } from "./attribute.ts";
import type { Cursor } from "./cursor.ts";
import { enterElement, type Frame, isOpen } from "./frame.ts";
import { markup } from "./markup.ts";

const TAG_NAME = /[A-Za-z][^ \t\f\n/<>{}]*/y;
const END_TAG = new RegExp(`</(${TAG_NAME.source})`, "y");

/** `<` and the name of a start tag. */
export const START_TAG = new RegExp(`<(${TAG_NAME.source})`, "y");

/** The name of the end tag that starts here, if one does. */
export function peekEndTag(p: Cursor): string | undefined {
  return p.peek(END_TAG)?.[1];
}

/** Passes the end tag that starts here. */
export function endTag(p: Cursor): Span {
  const start = p.pos;
  p.eat(END_TAG);
  if (!p.eat(/[ \t\f\n]*>/y)) p.report(unclosed(p.from(start), "tag", ">"));
  return p.from(start);
}

/** Reads an element. The cursor is at its start tag. */
export function element(p: Cursor, frame: Frame): Element {
  const start = p.pos++;
  const name = p.name(TAG_NAME) as Name;
  const lowerName = name.text.toLowerCase();
  const list = attributes(p);
  const selfClosing = p.eat("/>");
  const whole = selfClosing || p.eat(">");
  if (!whole) p.report(unclosed({ start, end: name.end }, "tag", ">"));
  const node: Element = {
    kind: "element",
    ...p.from(start),
    name,
    attributes: list,
    startTag: p.from(start),
    selfClosing,
    xml: frame.xml ||
      directiveOf({ attributes: list }, "ruitl:xml") !== undefined,
    nodes: [],
    endTag: undefined,
  };
  if (directiveOf(node, "ruitl:scoped")) p.need("css");
  if (!whole || selfClosing || isVoid(node)) return node;
  p.xml = node.xml;
  node.nodes = isRawText(node)
    ? rawText(p, lowerName)
    : directiveOf(node, "ruitl:verbatim")
    ? verbatimContent(p, lowerName)
    : p.nested(name, () => markup(p, enterElement(frame, node)));
  p.xml = frame.xml;
  node.endTag = close(p, node, frame);
  node.end = p.pos;
  return node;
}

function rawText(p: Cursor, name: string): Node[] {
  const start = p.pos;
  const closer = new RegExp(`</${name}[ \t\f\n/>]`, "gi");
  closer.lastIndex = start;
  p.pos = closer.exec(p.text)?.index ?? p.text.length;
  return p.pos > start
    ? [{ kind: "verbatim", role: "body", ...p.from(start) }]
    : [];
}

/** Reads up to the end tag that matches, past any elements of the same name. */
function verbatimContent(p: Cursor, name: string): Node[] {
  const start = p.pos;
  const tags = new RegExp(
    `<!--[^]*?-->|<(/?)${RegExp.escape(name)}(?=[ \t\f\n/>])[^<>]*>`,
    "gi",
  );
  tags.lastIndex = start;
  let firstEnd: number | undefined;
  let tag;
  for (let open = 1; open > 0 && (tag = tags.exec(p.text));) {
    if (tag[1]) firstEnd ??= tag.index;
    if (tag[1] !== undefined && !tag[0].endsWith("/>")) open += tag[1] ? -1 : 1;
  }
  // An inner element may have left out its end tag.
  p.pos = tag?.index ?? firstEnd ?? p.text.length;
  return p.pos > start
    ? [{ kind: "verbatim", role: "body", ...p.from(start) }]
    : [];
}

function close(p: Cursor, node: Element, outer: Frame): Span | undefined {
  const { text } = node.name;
  const found = peekEndTag(p);
  if (found?.toLowerCase() === text.toLowerCase()) return endTag(p);
  // The tag is misspelt, and the list of children has said so.
  if (found && !isOpen(outer, found.toLowerCase())) return endTag(p);
  if (!node.xml && ENDED_BY.has(text.toLowerCase())) {
    // White space before a block's brace is the block's, which drops it.
    const last = node.nodes.at(-1);
    if (p.at("}") && last?.kind === "space") {
      p.pos = last.start;
      node.nodes.pop();
    }
    return;
  }
  const foundSpan = found && p.ahead(() => endTag(p));
  p.report(
    foundSpan
      ? mismatchedTag(foundSpan, found, text, node.startTag)
      : unclosedElement(node.startTag, text, p.here),
  );
}
