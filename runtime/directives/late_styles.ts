/**
 * Finds a place for a scoped style that cannot go to the head. Left among a list's
 * items, it would count for `:first-child` and `:nth-child()`.
 *
 * @module
 */
import {
  decode,
  escapeHtml,
  isVoidElement,
  type Piece,
  RAW_TEXT,
  type SwapOptions,
  tagsOf,
} from "../core/mod.ts";
import { type HeadElement, isElement, isScopedStyle } from "./head_element.ts";

type Item = Piece | HeadElement;

const LIST_ITEM = /^\s*<(li|d[dt]|t[dhr])[\s>]/i;

const MOVE_TO_HEAD =
  "{let s=document.currentScript;document.head.append(s.previousSibling);s.remove()}";

function isLate(item: Item): item is HeadElement {
  return isElement(item) && item.lasts && !item.isInXml && isScopedStyle(item);
}

function startsListItem(items: Item[], after: number): boolean {
  const next = items.find((item, index) => index > after && !isElement(item));
  return next !== undefined && LIST_ITEM.test(decode(next as Piece));
}

/** For output that is complete: each style goes last in its parent, in a fragment or in a list. */
export function withStylesLast(items: Item[], options: SwapOptions): Item[] {
  const result = [...items];
  // Backwards, so that moving one style does not shift those that are yet to move.
  for (let index = items.length - 1; index >= 0; index--) {
    const style = result[index]!;
    if (!isLate(style)) continue;
    const mustMove = options.swap || options.fragment || style.forDatastar ||
      startsListItem(result, index);
    if (!mustMove) continue;
    result.splice(index, 1);
    insertLast(result, index, style);
  }
  return result;
}

/**
 * Puts `style` at the end of the element that is open at `items[from]`. If the
 * element that starts there is swapped in by itself, the style goes in that one.
 */
function insertLast(items: Item[], from: number, style: HeadElement): void {
  const swappedAlone = style.forDatastar
    ? /\s(id|hx-swap-oob)=/
    : /\shx-swap-oob=/;
  let depth: number | undefined;
  let end = items.length;
  search: for (let index = from; index < items.length; index++) {
    if (isElement(items[index]!)) continue;
    const html = decode(items[index] as Piece);
    for (const { name, closes, attributes, start } of tagsOf(html)) {
      if (!name || isVoidElement(name) || attributes.endsWith("/")) continue;
      depth ??= swappedAlone.test(attributes) && !RAW_TEXT.test(name) ? 0 : 1;
      depth += closes ? -1 : 1;
      if (depth > 0) continue;
      items.splice(index, 1, html.slice(0, start), html.slice(start));
      end = index + 1;
      break search;
    }
  }
  // Styles that came later are here already, and must stay later.
  while (end > from && (items[end - 1] === "" || isLate(items[end - 1]!))) {
    end--;
  }
  items.splice(end, 0, style);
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
