/** Lists of nodes: decides which construct starts at each place. @module */
import {
  type Block,
  isBlank,
  type NearBlock,
  type Node,
  type Text,
} from "../syntax/mod.ts";
import { headlessBlock, strayBrace, unclosed } from "../diagnostics/mod.ts";
import { spanOf } from "../source/mod.ts";
import { call } from "./call.ts";
import { constant } from "./const.ts";
import type { Cursor } from "./cursor.ts";
import { type Frame, ROOT } from "./frame.ts";
import { adviceOnHead } from "./foreign_syntax.ts";
import { keywordBlock } from "./keyword.ts";
import { ChildList, tag } from "./tag.ts";
import { value } from "./value.ts";

/** A `{` that opens a block rather than a value. */
export const BLOCK_OPEN = /\{(?=[ \t\f\n<@{}])/y;

const HOLDS_MARKUP = /\{\s+(?:<[a-z!]|@\p{Lu}|\{[^\s]|case\s)/uy;
const SPACE = /[ \t\f\n]+/y;
const WORD = /[\p{L}\p{N}\p{M}_]+|[^]/uy;
const NEXT_DECLARATION =
  /(?<=\n)(?:private )?(?:ruitl \w+ ?[(<]|component \w+ ?[{<])/y;

/** Reads `{ markup }`. The cursor is at the `{`. */
export function block(
  p: Cursor,
  outer: Frame = ROOT,
  owner: Frame["block"] = "control",
): Block {
  const open = p.here;
  p.beforeComment = ++p.pos;
  const frame = { ...outer, open: undefined, block: owner };
  const nodes = p.nested(open, () => markup(p, frame));
  if (p.eat("}")) p.beforeComment = p.pos;
  else p.report(unclosed(open, "block", "}"));
  return { ...p.from(open.start), nodes };
}

/** Reads nodes up to whatever ends the innermost element or block. */
export function markup(p: Cursor, frame: Frame): Node[] {
  const list = new ChildList();
  let first = !frame.open;
  while (!p.done) {
    const start = p.pos;
    if (p.eat(SPACE)) {
      list.nodes.push({ kind: "space", start, end: p.pos });
      continue;
    }
    const found = construct(p, frame, list, first);
    if (found === "end") break;
    if (found === "handled") continue;
    if (found && "kind" in found) list.nodes.push(found);
    else prose(p, list.nodes, found);
    first &&= isBlank(list.nodes[list.nodes.length - 1]);
  }
  return list.nodes;
}

/** What starts here: a node, the end of the list, or else prose. */
function construct(
  p: Cursor,
  frame: Frame,
  list: ChildList,
  firstInBlock: boolean,
): Node | NearBlock | "end" | "handled" | undefined {
  switch (p.char) {
    case "<":
      return tag(p, frame, list);
    case "{":
      return headless(p, frame) ?? value(p, frame.sample);
    case "}":
      if (!isStrayBrace(p, frame)) return "end";
      p.report(strayBrace(p.here, p.text[p.pos - 1] === "}"));
      return;
    case "@":
      return call(p, frame);
    case "/":
      return frame.preformatted ? undefined : comment(p);
    default:
      if (!frame.preformatted && p.at(NEXT_DECLARATION)) return "end";
      return constant(p, frame, firstInBlock) ?? keywordBlock(p, frame);
  }
}

/** Reports braces that hold markup but follow no valid head, and reads them as a block. */
function headless(p: Cursor, frame: Frame): Node | undefined {
  if (!p.at(HOLDS_MARKUP)) return;
  p.report(headlessBlock(p.here, adviceOnHead(p)));
  const body = block(p, frame);
  return { kind: "broken-block", ...spanOf(body), body };
}

function comment(p: Cursor): Node | undefined {
  if (!p.firstOnLine() && p.beforeBlanks() !== p.beforeComment) return;
  const node = p.comment();
  if (node) p.beforeComment = p.pos;
  return node;
}

/** A brace is taken for prose if the element's end tag follows on its line. */
function isStrayBrace(p: Cursor, { open, block }: Frame): boolean {
  const rest = open && p.peek(/\}([^<{}\n]*)<\/([^\s>]+)/y);
  return !!rest && rest[2].toLowerCase() === open.lowerName &&
    (block === "component" || /\S/.test(rest[1]));
}

/** Passes one word or sign, and joins it to the text before it. */
function prose(p: Cursor, nodes: Node[], near: NearBlock | undefined): void {
  const start = p.pos;
  p.eat(WORD);
  if (nodes.at(-1)?.kind === "space" && nodes.at(-2)?.kind === "text") {
    nodes.pop();
  }
  const last = nodes.at(-1);
  const text: Text = last?.kind === "text"
    ? last
    : { kind: "text", start, end: start };
  if (text !== last) nodes.push(text);
  text.end = p.pos;
  if (near) (text.nearBlocks ??= []).push(near);
}
