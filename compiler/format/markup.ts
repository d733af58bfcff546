/** Lists of markup nodes. @module */
import { insideElement, type Surroundings } from "../analyze/mod.ts";
import type { Const, Node, Value } from "../syntax/mod.ts";
import { textOf } from "../source/mod.ts";
import { call, keywordBlock, match } from "./blocks.ts";
import { braced, codes, row } from "./code.ts";
import { commentDoc } from "./comment.ts";
import { type Doc, indent } from "./doc.ts";
import { element } from "./element.ts";
import { gapsOf } from "./gaps.ts";
import { type Item, itemsOf } from "./items.ts";

/** What goes between an element's tags or a block's braces. */
export function children(
  text: string,
  nodes: readonly Node[],
  around: Surroundings,
): Doc {
  const items = itemsOf(text, nodes);
  const gaps = gapsOf(text, nodes, items, around);
  if (items.length === 0) return gaps[0] === " " ? " " : "";
  // Chunks that cannot be split, with a possible line break between each two.
  const docs: Doc[] = [];
  let chunk: Doc[] = [];
  items.forEach((item, i) => {
    const gap = gaps[i];
    if (i > 0 && typeof gap !== "string") {
      docs.push(chunk, gap);
      chunk = [];
    } else if (i > 0) chunk.push(gap);
    chunk.push(print(text, nodes, item, around));
  });
  docs.push(chunk);
  return [indent([gaps[0], docs]), gaps[items.length]];
}

function print(
  text: string,
  nodes: readonly Node[],
  item: Item,
  around: Surroundings,
): Doc {
  const { node } = item;
  if (item.asWritten) return textOf(text, item);
  switch (node.kind) {
    case "element":
      return element(
        text,
        node,
        insideElement(text, nodes, item.index, around),
      );
    case "comment":
      return commentDoc(text, node);
    case "nothing":
      return braced(text, node);
    case "value":
      return value(text, node);
    case "const":
      return constant(text, node);
    case "call":
      return call(text, node, around);
    case "match":
      return match(text, node, around);
    case "if":
    case "for":
    case "await":
    case "slot":
    case "fragment":
      return keywordBlock(text, node, around);
    case "text":
    case "space":
    case "verbatim":
    case "broken-block":
      return textOf(text, item);
  }
}

function value(text: string, node: Value): Doc {
  // Without their spaces, these braces would be `{{ … }}`, which is an error.
  const doubled =
    /^\{\s*$/.test(text.slice(node.start, node.expression.start)) &&
    text[node.expression.start] === "{";
  if (doubled) return row(text, node, codes(text, node.expression)).doc;
  return braced(text, node, node.expression);
}

function constant(text: string, node: Const): Doc {
  // Before a line break, the keyword would be prose.
  const keyword = "const";
  const rest = { start: node.start + keyword.length, end: node.end };
  const parts = codes(text, node.pattern, node.type, node.value);
  return [keyword, " ", row(text, rest, parts).doc];
}
