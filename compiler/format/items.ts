/** Splits a list of markup into the items that a line may break between. @module */
import { type Span, textOf } from "../source/mod.ts";
import type { Node } from "../syntax/mod.ts";
import { ignoresNext, isKept } from "./ignore.ts";

/** A word of prose, or any other node that is not white space. */
export interface Item extends Span {
  node: Node;
  /** The node's index in its list. */
  index: number;
  /** Print the source as it is. Prose that is left alone is a single item. */
  asWritten: boolean;
}

/** The items of a list of nodes, in order. */
export function itemsOf(text: string, nodes: readonly Node[]): Item[] {
  const items: Item[] = [];
  let ignoring = false;
  nodes.forEach((node, index) => {
    if (node.kind === "space") return;
    const isComment = node.kind === "comment" || node.kind === "nothing";
    const asWritten = (ignoring && !isComment) || isKept(node);
    ignoring = isComment && (ignoring || ignoresNext(textOf(text, node)));
    if (node.kind !== "text" || asWritten) {
      items.push({ node, index, start: node.start, end: node.end, asWritten });
      return;
    }
    for (const word of textOf(text, node).matchAll(/[^ \t\f\n]+/g)) {
      const start = node.start + word.index;
      const end = start + word[0].length;
      items.push({ node, index, start, end, asWritten });
    }
  });
  return items;
}
