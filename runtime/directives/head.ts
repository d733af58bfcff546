/** Moves the elements that have `ruitl:head` to the end of the page's head. @module */
import { decode, type Piece, type SwapOptions, tagsOf } from "../core/mod.ts";
import {
  type HeadElement,
  isElement,
  isScopedStyle,
  readHeadElement,
  winnersOf,
} from "./head_element.ts";
import { withStylesLast, withStylesMoving } from "./late_styles.ts";

type Item = Piece | HeadElement;

function isLasting(item: Item): item is HeadElement {
  return isElement(item) && item.lasts;
}

function moves(item: Item): item is HeadElement {
  return isLasting(item) && item.origin !== "unmarked";
}

/** Whether a swap that drops the head must keep this. The layout's scripts have run already. */
function isNeededByBody(element: HeadElement): boolean {
  return isStyle(element) ||
    (element.origin !== "head" && /^<script/i.test(element.html));
}

function isStyle({ html }: HeadElement): boolean {
  return /^<style|^<link[^>]* rel="stylesheet"/i.test(html);
}

/** Puts `elements` after the `<body>` tag, or last if there is none. */
function atStartOfBody(items: Item[], elements: HeadElement[]): Item[] {
  for (const [index, item] of items.entries()) {
    const html = isElement(item) ? "" : decode(item);
    for (const { name, end } of tagsOf(html)) {
      if (name !== "body") continue;
      return items.toSpliced(
        index,
        1,
        html.slice(0, end),
        ...elements,
        html.slice(end),
      );
    }
  }
  return [...items, ...elements];
}

/** A browser starts the body at any other tag. A comment or a doctype has no name. */
const HEAD_TAG = /^(html|base|link|meta|script|style|title|)$/;

/** The head of one render, which gets the output a batch at a time. */
export class Head {
  /** Whether it is too late for anything to move. */
  sent = false;
  /** Whether a head may yet start: nothing but white space and comments has been sent. */
  #expected: boolean;
  /** How the head started. A doctype or `<html>` implies one, as `<head>` is optional. */
  #start: "implied" | "written" | undefined;
  /** How many `template` and `noscript` elements are open in the head. */
  #depth = 0;
  /** The elements that wait for the head's end. */
  #held: HeadElement[] = [];
  readonly #delivered = new Set<string>();
  #hasTitle = false;
  #isInTitle = false;

  /** Whether some of the output has gone ahead. */
  #isStreaming: boolean;
  readonly #options: SwapOptions;

  constructor(started: boolean, options: SwapOptions) {
    this.#options = options;
    this.#expected = !started;
    this.#isStreaming = started;
  }

  /** The batch with each element in its place, and without those that are replaced. */
  place(batch: Item[], last: boolean): Piece[] {
    const [before, after] = this.sent ? [batch] : this.#splitAtEnd(batch);
    let items = [...this.#held.splice(0), ...before];
    if (after) {
      // `hx-select` keeps one element of the page, so a style must stay in it.
      const goes = (item: Item): item is HeadElement =>
        moves(item) &&
        !(this.#options.swap === "part" && isScopedStyle(item) &&
          after.includes(item));
      const moved = [...items, ...after].filter(goes);
      // The layout's own styles come first, so that the page's override them.
      const isDefault = (item: HeadElement) =>
        item.origin === "head" && isStyle(item);
      const ordered = [
        ...moved.filter(isDefault),
        ...moved.filter((item) => !isDefault(item)),
      ];
      const rest = withStylesLast(
        after.filter((item) => !goes(item)),
        this.#options,
      );
      const inBody = this.#options.swap ? ordered.filter(isNeededByBody) : [];
      items = [
        ...items.filter((item) => !moves(item)),
        ...ordered.filter((item) => !inBody.includes(item)),
        ...inBody.length > 0 ? atStartOfBody(rest, inBody) : rest,
      ];
    } else if (!this.sent && !last && (this.#start || this.#expected)) {
      // An unmarked element can wait to be replaced, unless it would then land in a title.
      const waits = this.#isInTitle ? moves : isLasting;
      this.#held = items.filter(waits);
      return this.#print(items.filter((item) => !waits(item)));
    } else if (!this.sent && this.#start) {
      items = [...items.filter((item) => !moves(item)), ...items.filter(moves)];
    } else if (last && !this.#isStreaming) {
      items = withStylesLast(items, this.#options);
    } else items = withStylesMoving(items, this.#options);
    this.#isStreaming = true;
    this.sent = true;
    return this.#print(items);
  }

  #print(items: Item[]): Piece[] {
    const winners = winnersOf(items.filter(isLasting));
    return items.flatMap((item): Piece[] => {
      if (!isElement(item)) return [item];
      const { html, signature, key, origin, lasts } = item;
      if (lasts && !winners.has(signature)) return [];
      const isRepeat = this.#delivered.has(signature) ||
        (key === "title" && this.#hasTitle);
      if (isRepeat && origin !== "unmarked") return [];
      if (lasts) this.#delivered.add(signature);
      this.#hasTitle ||= lasts && key === "title";
      return [html];
    });
  }

  /** What comes before the head's end, and what comes after if the batch has that end. */
  #splitAtEnd(batch: Item[]): [Item[], Item[]?] {
    const before: Item[] = [];
    let html = "";
    for (const [index, item] of batch.entries()) {
      if (isElement(item)) {
        before.push(this.#start ? { ...item, origin: "head" } : item);
        continue;
      }
      html += decode(item);
      // A wait or a fragment cuts a title into pieces, which are read together.
      const next = batch[index + 1];
      const [opened, closed] = [
        html.lastIndexOf("<title"),
        html.lastIndexOf("</title"),
      ];
      if (opened !== closed) this.#isInTitle = opened > closed;
      if (opened > closed && next !== undefined && !isElement(next)) continue;
      const end = this.#read(html, before);
      if (end >= 0) {
        return [before, [html.slice(end), ...batch.slice(index + 1)]];
      }
      html = "";
    }
    return [before];
  }

  /**
   * Adds `html` to `items` up to the head's end, whose offset it returns, or -1.
   * Each unmarked element that a marked one could replace becomes an item.
   */
  #read(html: string, items: Item[]): number {
    const mayHaveHead = this.#start ||
      /<(\/?head|html|!doctype)[\s>]/i.test(html);
    let from = 0;
    let title = -1;
    const cut = (start: number, end: number) => {
      const element = readHeadElement(html.slice(start, end));
      if (!element.key) return;
      items.push(html.slice(from, start), { ...element, origin: "unmarked" });
      from = end;
    };
    for (
      const { name, closes, start, end } of mayHaveHead ? tagsOf(html) : []
    ) {
      if (name === "head" && !closes) this.#start = "written";
      else if (!this.#start && name !== "head") {
        const tag = html.slice(start, end);
        if (/^<(html|!doctype\s+html)[\s>]/i.test(tag)) this.#start = "implied";
      } else if (/^(template|noscript)$/.test(name)) {
        this.#depth += closes ? -1 : 1;
      } else if (this.#depth > 0) continue;
      else if (this.#endsAt(name, closes)) {
        items.push(html.slice(from, start));
        return start;
      } else if (name === "title") {
        if (closes && title >= 0) cut(title, end);
        title = closes ? -1 : start;
      } else if (/^(meta|link)$/.test(name)) cut(start, end);
    }
    items.push(html.slice(from));
    this.#expected &&= !/\S/.test(html.replace(/<![^>]*>?/g, ""));
    return -1;
  }

  #endsAt(tag: string, closes: boolean): boolean {
    return tag === "head" || tag === "body" || (tag === "html" && closes) ||
      (this.#start === "implied" && !HEAD_TAG.test(tag));
  }
}
