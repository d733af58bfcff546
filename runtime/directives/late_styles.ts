/**
 * Finds a place for a scoped style that cannot go to the head. Left among a list's
 * items, it would count for `:first-child` and `:nth-child()`.
 *
 * @module
 */
import {
  decode,
  escapeHtml,
  type Piece,
  type SwapOptions,
} from "../core/mod.ts";
import { type HeadElement, isElement, isScopedStyle } from "./head_element.ts";

type Item = Piece | HeadElement;

const LIST_ITEM = /^\s*<(li|d[dt]|t[dhr])[\s>]/i;

const MOVE_TO_HEAD =
  "{let s=document.currentScript;document.head.append(s.previousSibling);s.remove()}";

function isLate(item: Item): item is HeadElement {
  return isElement(item) && item.lasts && isScopedStyle(item);
}

function startsListItem(items: Item[], after: number): boolean {
  const next = items.find((item, index) => index > after && !isElement(item));
  return next !== undefined && LIST_ITEM.test(decode(next as Piece));
}

/** For output that is complete: the styles go last in a fragment, or if a list has one. */
export function withStylesLast(items: Item[], options: SwapOptions): Item[] {
  const moves = options.swapped || options.fragment ||
    items.some((item, index) => isLate(item) && startsListItem(items, index));
  if (!moves) return items;
  return [...items.filter((item) => !isLate(item)), ...items.filter(isLate)];
}

/** For a stream whose head has gone: each style is followed by a script that moves it there. */
export function withStylesMoving(
  items: Item[],
  { context }: SwapOptions,
): Item[] {
  const nonce = context?.nonce ? ` nonce="${escapeHtml(context.nonce)}"` : "";
  const script = `<script${nonce}>${MOVE_TO_HEAD}</script>`;
  return items.map((item) =>
    isLate(item) ? { ...item, html: item.html + script } : item
  );
}
