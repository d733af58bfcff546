/** Moves the elements that have `ruitl:head` to the end of the page's head. @module */
import { decode, type Piece, tagsOf } from "../core/mod.ts";

/** A whole element that has `ruitl:head`. */
export interface HeadElement {
  html: string;
  /** Of the elements that share this, the last wins. */
  identity: string;
  /** False in a placeholder or a `template`, from which it does not move. */
  counts: boolean;
}

type Item = Piece | HeadElement;

function isElement(item: Item): item is HeadElement {
  return typeof item !== "string" && "html" in item;
}

/** The head of one render, which gets the output a batch at a time. */
export class Head {
  /** Whether it is too late for anything to move. */
  sent = false;
  /** Whether `</head>` may yet come: nothing has been sent, or only the head's start. */
  #expected: boolean;
  /** Whether `<head>` has been seen. */
  #inside = false;
  /** The elements that wait for it. */
  #held: HeadElement[] = [];
  readonly #delivered = new Set<string>();

  constructor(started: boolean) {
    this.#expected = !started;
  }

  /** The batch with each element in its place, and without the repeated ones. */
  place(batch: Item[], last: boolean): Piece[] {
    let items = [...this.#held.splice(0), ...batch];
    const end = this.sent ? -1 : this.#splitAtEnd(items);
    if (end >= 0 || (this.#expected && !last)) {
      const stays = (item: Item) => !isElement(item) || !item.counts;
      const moved = items.filter((item) => !stays(item)) as HeadElement[];
      if (end < 0) this.#held = moved;
      items = end < 0 ? items.filter(stays) : [
        ...items.slice(0, end).filter(stays),
        ...moved,
        ...items.slice(end).filter(stays),
      ];
    } else this.sent = true;

    const winners = new Map<string, string>();
    for (const item of items) {
      if (isElement(item) && item.counts) winners.set(item.identity, item.html);
    }
    return items.flatMap((item): Piece[] => {
      if (!isElement(item)) return [item];
      const { html, identity, counts } = item;
      if (
        this.#delivered.has(html) || (counts && winners.get(identity) !== html)
      ) return [];
      if (counts) this.#delivered.add(html);
      return [html];
    });
  }

  /** Cuts the piece that has `</head>` just before it, and returns that index, or -1. */
  #splitAtEnd(items: Item[]): number {
    for (const [i, item] of items.entries()) {
      if (isElement(item)) continue;
      const html = decode(item);
      if (!/<\/?head[\s>]/i.test(html)) {
        this.#expected &&= this.#inside ||
          !/\S/.test(html.replace(/<(!|html)[^>]*>/gi, ""));
        continue;
      }
      for (const { name, closes, start } of tagsOf(html)) {
        if (name !== "head") continue;
        this.#expected = this.#inside = !closes;
        if (!closes) continue;
        items.splice(i, 1, html.slice(0, start), html.slice(start));
        this.sent = true;
        return i + 1;
      }
    }
    return -1;
  }
}
