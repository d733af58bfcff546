/** Reads what starts with `<`, and pairs start tags with end tags. @module */
import { isVoidElement } from "@ruitl/runtime/tables";
import type { Element, Node, Verbatim } from "../syntax/mod.ts";
import {
  expected,
  mismatchedTag,
  strayEndTag,
  unclosed,
} from "../diagnostics/mod.ts";
import { ENDED_BY } from "../html/mod.ts";
import type { Span } from "../source/mod.ts";
import type { Cursor } from "./cursor.ts";
import { element, endTag, peekEndTag, START_TAG } from "./element.ts";
import { endsOpenElement, type Frame, isOpen } from "./frame.ts";
import { withCommentValues } from "./conditional_comment.ts";

/** The children read so far of an element or a block. */
export class ChildList {
  readonly nodes: Node[] = [];
  /** By name, the place of the latest child whose end tag was implied. */
  #implied: Map<string, number> | undefined;

  add(node: Element): void {
    const name = node.name.text.toLowerCase();
    if (!node.endTag && !node.selfClosing && ENDED_BY.has(name)) {
      (this.#implied ??= new Map()).set(name, this.nodes.length);
    }
    this.nodes.push(node);
  }

  /**
   * Gives an end tag to the element whose end was implied too soon, as in
   * `<p><div></div></p>`, so that the tree is the one that the author wrote.
   */
  reopen(name: string, endTag: Span): boolean {
    const index = this.#implied?.get(name);
    if (index === undefined) return false;
    this.#implied = undefined;
    const node = this.nodes[index] as Element;
    node.nodes = node.nodes.concat(this.nodes.splice(index + 1));
    node.endTag = endTag;
    node.end = endTag.end;
    return true;
  }
}

/** Reads what starts with `<`. Gives nothing when that is text. */
export function tag(
  p: Cursor,
  frame: Frame,
  list: ChildList,
): Node | "end" | "handled" | undefined {
  const closing = peekEndTag(p)?.toLowerCase();
  if (frame.textOnly && closing !== frame.textOnly) return;
  if (closing) {
    return isOpen(frame, closing) ? "end" : unmatched(p, frame, list, closing);
  }
  const opening = p.peek(START_TAG)?.[1].toLowerCase();
  if (opening) {
    if (endsOpenElement(frame, opening)) return "end";
    list.add(element(p, frame));
    return "handled";
  }
  if (p.at("<!--")) {
    return withCommentValues(
      p,
      verbatim(p, "comment", "<!--", /--!?>/g, "-->"),
    );
  }
  if (p.at("<![CDATA[")) {
    return verbatim(p, "body", "<![CDATA[", /\]\]>/g, "]]>");
  }
  if (p.at(/<[!?][A-Za-z[]/y)) {
    return verbatim(p, "declaration", "<!", />/g, ">");
  }
  if (p.at(/<[/!?]/y)) {
    // A browser would start a comment here, and swallow the text that follows.
    const span = { start: p.pos, end: p.pos + 2 };
    const help = p.at("</>")
      ? "remove `<>` and `</>`: a component may have any number of roots"
      : "a tag's name cannot be a value; to print `<`, write `&lt;`";
    p.report(expected(span, "the name of a tag", help));
  }
}

function verbatim(
  p: Cursor,
  role: Verbatim["role"],
  opener: string,
  closer: RegExp,
  spelled: string,
): Verbatim {
  const start = p.pos;
  closer.lastIndex = start + 2;
  if (closer.test(p.text)) p.pos = closer.lastIndex;
  else {
    const what = role === "comment" ? "comment" : "tag";
    p.report(unclosed({ start, end: start + opener.length }, what, spelled));
    p.pos = p.text.length;
  }
  return { kind: "verbatim", role, ...p.from(start) };
}

/** Deals with an end tag that matches no open element. */
function unmatched(
  p: Cursor,
  { open, xml }: Frame,
  list: ChildList,
  name: string,
): "end" | "handled" {
  const { start } = p.here;
  const span = endTag(p);
  if (list.reopen(name, span)) return "handled";
  const isVoid = !xml && isVoidElement(name);
  if (!open || isVoid) {
    const last = list.nodes.at(-1);
    const isEmpty = isVoid && last?.kind === "element" &&
      last.name.text === name;
    p.report(strayEndTag(span, name, isVoid, isEmpty));
    return "handled";
  }
  p.report(mismatchedTag(span, name, open.name.text, open.startTag));
  // If the element's own end tag is next, this one is spare; else, misspelt.
  const next = /<\/([^\s>]+)/.exec(p.text.slice(p.pos, p.pos + 2000));
  if (next?.[1].toLowerCase() === open.lowerName) return "handled";
  p.pos = start;
  return "end";
}
