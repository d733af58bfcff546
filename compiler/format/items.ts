import type { Node } from "../syntax/ast.ts";
import { type Span, textOf } from "../source/span.ts";

/** A word of prose, or any other node that is not white space. */
export interface Item extends Span {
  node: Node;
  /** The node's place in its list. */
  index: number;
}

/** The things in a list between which there may be white space. */
export function itemsOf(text: string, nodes: readonly Node[]): Item[] {
  const items: Item[] = [];
  nodes.forEach((node, index) => {
    if (node.kind === "text") {
      for (const word of textOf(text, node).matchAll(/[^ \t\f\n]+/g)) {
        const start = node.start + word.index;
        items.push({ node, index, start, end: start + word[0].length });
      }
    } else if (node.kind !== "space") {
      items.push({ node, index, start: node.start, end: node.end });
    }
  });
  return items;
}
