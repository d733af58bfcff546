/**
 * Chooses the white space between the items of a list of markup. The rendered
 * page must not change, so `analyze/whitespace.ts` is asked what each gap prints.
 *
 * @module
 */
import {
  lineBreakIsSpace,
  resolveSpaces,
  spacedRange,
  type Surroundings,
} from "../analyze/mod.ts";
import { isBlank, type Node, type Space } from "../syntax/mod.ts";
import {
  fillLine,
  hardLine,
  hardLines,
  type Line,
  line,
  softLine,
} from "./doc.ts";
import { isPinned, readsAsElseIf } from "./ambiguous_text.ts";
import type { Item } from "./items.ts";
import { breaksAfter, breaksBefore } from "./lines.ts";

/** The place between two items. An absent item is the edge of the list. */
interface Gap {
  before: Item | undefined;
  after: Item | undefined;
  /** The source has white space here. */
  spaced: boolean;
  /** The source's line breaks. */
  breaks: number;
}

/**
 * The gaps between two nodes that print. Comments and `const`s may divide them,
 * but the page gets one space at most for them all.
 */
interface Run {
  /** A space is sent. */
  sent: boolean;
  /** A line break would send the same. */
  breakable: boolean;
  /** Just inside a brace, where nothing is ever sent. */
  free: boolean;
  /** There are nodes in it that print nothing. */
  shared: boolean;
}

/** What goes before each item, and after the last. */
export function gapsOf(
  text: string,
  nodes: readonly Node[],
  items: readonly Item[],
  around: Surroundings,
): (string | Line)[] {
  // Work backwards: whether a word may start a line depends on what follows it.
  const chosen: (string | Line)[] = [];
  let tiedToMarkup = false;
  for (const [gap, run] of findGaps(text, nodes, items, around).reverse()) {
    const pinned: boolean = isPinned(text, gap.before, gap.after, tiedToMarkup);
    const choice: string | Line = choose(text, { ...gap, pinned }, run, around);
    tiedToMarkup = typeof choice === "string" &&
      (tiedToMarkup || gap.after?.node.kind !== "text");
    chosen.push(choice);
  }
  return chosen.reverse();
}

function findGaps(
  text: string,
  nodes: readonly Node[],
  items: readonly Item[],
  around: Surroundings,
): [Gap, Run][] {
  const sentSpaces = resolveSpaces(text, nodes, around);
  const [from, to] = spacedRange(nodes, around);
  const found: [Gap, Run][] = [];
  let gaps: Gap[] = [];
  let sent = false;
  for (let i = 0; i <= items.length; i++) {
    const before: Item | undefined = items[i - 1];
    const after: Item | undefined = items[i];
    const inProse = before !== undefined && before.node === after?.node;
    const spaces = spacesBetween(nodes, before, after);
    const end = after?.start ?? spaces.at(-1)?.end;
    const breaks = end === undefined ? 0 : breaksBefore(text, end);
    const spaced = inProse || spaces.length > 0;
    gaps.push({ before, after, spaced, breaks });
    sent ||= inProse || spaces.some((space) => sentSpaces.has(space));
    if (after && isBlank(after.node)) continue;
    const first = gaps[0].before;
    const isTrimmed = !!first && !!after &&
      (first.index < from || after.index >= to);
    const run = {
      sent,
      breakable: isTrimmed ||
        sent === lineBreakIsSpace(first?.node, after?.node, around),
      free: around.braces && !(first && after),
      shared: gaps.length > 1,
    };
    for (const gap of gaps) found.push([gap, run]);
    gaps = [];
    sent = false;
  }
  return found;
}

function spacesBetween(
  nodes: readonly Node[],
  before: Item | undefined,
  after: Item | undefined,
): Space[] {
  return nodes.slice(before ? before.index + 1 : 0, after?.index) as Space[];
}

function choose(
  text: string,
  gap: Gap & { pinned: boolean },
  run: Run,
  around: Surroundings,
): string | Line {
  const { before, after, spaced, breaks } = gap;
  const inner = before !== undefined && after !== undefined;
  const asWritten = spaced ? " " : "";
  const broken = inner && breaks > 1 ? hardLines(breaks) : hardLine;
  if (!before && !after) return run.sent ? " " : "";
  // An element with no end tag has taken in the white space that follows it.
  if (before?.asWritten && !spaced && /\s/.test(text[before.end - 1])) {
    return "";
  }
  if (!run.breakable) return asWritten;
  if (after?.node.kind === "comment" && breaks === 0) return " ";
  if (gap.pinned) {
    const apart = breaks > 0 || readsAsElseIf(text, before, after);
    return spaced && apart ? broken : run.free ? " " : asWritten;
  }
  if (isStatement(before) || isStatement(after)) {
    const lone = before?.node.kind === "comment" && !after && breaks === 0;
    return lone && run.free ? line : broken;
  }
  if (run.sent && !spaced) return "";
  if (breaks > 0 && (run.shared || keepsBreak(text, gap))) return broken;
  if (run.free && !inner) return line;
  if (wantsBreak(gap, around)) return broken;
  if (!inner) return run.sent || (run.shared && spaced) ? line : softLine;
  return run.sent ? fillLine : run.shared ? asWritten : "";
}

/** Whether an item is code, which has lines to itself. */
function isStatement(item: Item | undefined): boolean {
  const kind = item?.node.kind;
  return kind === "comment" || kind === "const" || kind === "slot";
}

/** Whether the author's line break is layout, rather than wrapped prose. */
function keepsBreak(text: string, { before, after, breaks }: Gap): boolean {
  if (!before || !after) return !before;
  const isMarkup = ({ node }: Item) => node.kind !== "text";
  const standsAlone = (item: Item) =>
    isMarkup(item) && breaksBefore(text, item.start) > 0 &&
    breaksAfter(text, item.end) > 0;
  return breaks > 1 || (isMarkup(before) && isMarkup(after)) ||
    standsAlone(before) || standsAlone(after);
}

/** Whether a neighbour is no part of a line of text, and so gets its own. */
function wantsBreak({ before, after }: Gap, around: Surroundings): boolean {
  const isApart = (item: Item | undefined) =>
    item !== undefined && !isBlank(item.node) && !isHtmlComment(item) &&
    !lineBreakIsSpace(item.node, item.node, around);
  // An HTML comment stays on the line that it remarks on.
  if (before && isHtmlComment(after)) return false;
  return (isApart(before) && !(isLineBreak(before) && !after)) ||
    (isApart(after) && !isLineBreak(after));
}

function isHtmlComment(item: Item | undefined): boolean {
  return item?.node.kind === "verbatim" && item.node.role !== "declaration";
}

function isLineBreak(item: Item | undefined): boolean {
  return item?.node.kind === "element" &&
    item.node.name.text.toLowerCase() === "br";
}
