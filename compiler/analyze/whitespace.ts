/**
 * Decides which white space is sent. The code generator and the formatter both
 * ask here, which is what keeps formatting from changing a page.
 *
 * @module
 */
import {
  blocksOf,
  directiveOf,
  type Element,
  isBlank,
  isControl,
  type Node,
  type Space,
} from "../syntax/mod.ts";
import { BLOCK_LEVEL, INVISIBLE, PREFORMATTED } from "../html/mod.ts";
import { textOf } from "../source/mod.ts";

/** Where a list of nodes stands. */
export interface Surroundings {
  /** Between a block's braces, as opposed to an element's tags. */
  braces: boolean;
  /** Inside `pre` or `textarea`, at any depth. */
  preformatted: boolean;
  /** The element is inline, and a letter or digit touches its start tag. */
  wordBefore: boolean;
  /** The same for its end tag. */
  wordAfter: boolean;
}

/** The surroundings of a block's nodes. */
export function insideBlock(outer?: Surroundings): Surroundings {
  const preformatted = outer?.preformatted ?? false;
  return { braces: true, preformatted, wordBefore: false, wordAfter: false };
}

/** The surroundings of the children of the element `siblings[index]`. */
export function insideElement(
  text: string,
  siblings: readonly Node[],
  index: number,
  outer: Surroundings,
): Surroundings {
  const name = (siblings[index] as Element).name.text.toLowerCase();
  const inline = !BLOCK_LEVEL.has(name) && !INVISIBLE.has(name);
  const before: Node | undefined = siblings[index - 1];
  const after: Node | undefined = siblings[index + 1];
  const touches = (node: Node, edge: RegExp, start: number) =>
    node.kind === "text" && edge.test(text.slice(start, start + 2));
  return {
    braces: false,
    preformatted: outer.preformatted || PREFORMATTED.has(name),
    wordBefore: inline &&
      (before
        ? touches(before, /[\p{L}\p{N}\p{M}]$/u, before.end - 2)
        : outer.wordBefore),
    wordAfter: inline &&
      (after ? touches(after, /^[\p{L}\p{N}]/u, after.start) : outer.wordAfter),
  };
}

/**
 * Whether a line break is sent as a space when it stands between two nodes
 * that print. An absent node stands for the edge of the list.
 */
export function lineBreakIsSpace(
  before: Node | undefined,
  after: Node | undefined,
  around: Surroundings,
): boolean {
  if (around.braces && !(before && after)) return false;
  if (isBlockLevel(before) || isBlockLevel(after)) return false;
  if (before && after) return showsInline(before) || showsInline(after);
  return (!before && around.wordBefore) || (!after && around.wordAfter);
}

/** What is sent for the spaces in a list. One that is absent sends nothing. */
export function resolveSpaces(
  text: string,
  nodes: readonly Node[],
  around: Surroundings,
): Map<Space, string> {
  const sent = new Map<Space, string>();
  let before: Node | undefined;
  let gap: Space[] = [];
  const close = (after: Node | undefined) => {
    if (gap.length === 0 || (around.braces && !(before && after))) return;
    if (around.preformatted) {
      for (const space of gap) sent.set(space, textOf(text, space));
    } else if (
      !gap.some((space) => textOf(text, space).includes("\n")) ||
      lineBreakIsSpace(before, after, around)
    ) sent.set(gap[0], " ");
  };
  for (const node of nodes.slice(...spacedRange(nodes, around))) {
    if (node.kind === "space") gap.push(node);
    if (isBlank(node)) continue;
    close(node);
    before = node;
    gap = [];
  }
  close(undefined);
  return sent;
}

/**
 * The part of a list in which white space can be sent. At a block's edges, an
 * element that moves to the head leaves no space behind.
 */
export function spacedRange(
  nodes: readonly Node[],
  around: Surroundings,
): [start: number, end: number] {
  if (!around.braces) return [0, nodes.length];
  const stays = (node: Node) => !isBlank(node) && !isHoisted(node);
  return [Math.max(nodes.findIndex(stays), 0), nodes.findLastIndex(stays) + 1];
}

/** Prose as it is sent outside `pre` and `textarea`. */
export function collapse(prose: string): string {
  return prose.replace(/[ \t\f\n]{2,}|[\t\f\n]/g, " ");
}

function isHoisted(node: Node): boolean {
  return node.kind === "element" &&
    (directiveOf(node, "ruitl:head") ?? directiveOf(node, "ruitl:scoped")) !==
      undefined;
}

function isBlockLevel(node: Node | undefined): boolean {
  return node?.kind === "element"
    ? BLOCK_LEVEL.has(node.name.text.toLowerCase())
    : node?.kind === "verbatim" && node.role === "declaration";
}

/** Remembered so that deep nesting is not searched once for each level. */
const inlineBlocks = new WeakMap<Node, boolean>();

function showsInline(node: Node): boolean {
  if (isBlank(node) || isBlockLevel(node)) return false;
  if (node.kind === "verbatim") return false;
  if (node.kind === "element") {
    return !INVISIBLE.has(node.name.text.toLowerCase());
  }
  if (!isControl(node)) return true;
  let shows = inlineBlocks.get(node);
  if (shows === undefined) {
    const blocks = blocksOf(node);
    shows = (node.kind === "match" && blocks.length < node.arms.length) ||
      blocks.some((block) => block.nodes.some(showsInline));
    inlineBlocks.set(node, shows);
  }
  return shows;
}
