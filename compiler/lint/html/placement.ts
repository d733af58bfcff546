/** Where each element of a component stands. @module */
import {
  attributeOf,
  type Block,
  blocksOf,
  childListsOf,
  type Element,
  isControl,
  type Node,
} from "../../syntax/mod.ts";

/** An element, and what is around it. */
export interface Placed {
  element: Element;
  /** The nodes beside it, itself included. */
  siblings: readonly Node[];
  /** The elements around it, outermost first, as far as they are written here. */
  ancestors: readonly Element[];
  /** Whether it is handed to other code, which may put it in anything. */
  isPassed: boolean;
  /** The blocks around it that may be printed any number of times, outermost first. */
  blocks: readonly { block: Block; owner: Node }[];
}

/** Every element of HTML among some nodes, in order. What a script fills in is left out. */
export function* placedElements(
  siblings: readonly Node[],
  around: Omit<Placed, "element" | "siblings"> = {
    ancestors: [],
    isPassed: false,
    blocks: [],
  },
): Iterable<Placed> {
  for (const node of siblings) {
    if (node.kind === "element") {
      if (node.xml || node.name.text === "template") continue;
      yield { ...around, element: node, siblings };
    }
    for (const list of childListsOf(node)) {
      const inner = { ...around };
      if ("kind" in list) inner.ancestors = [...around.ancestors, list];
      else if (node.kind !== "fragment") {
        inner.blocks = [...around.blocks, { block: list, owner: node }];
        inner.isPassed ||= !isControl(node) || !blocksOf(node).includes(list);
      }
      yield* placedElements(list.nodes, inner);
    }
  }
}

/** The text of an element's attribute, if it is written in quotes. */
export function literalOf(element: Element, name: string) {
  const value = attributeOf(element, name)?.value;
  return value?.kind === "static" ? value : undefined;
}
