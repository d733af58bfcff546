/** Finds the items that overlap a span, without scanning them all. @module */
import type { Span } from "./span.ts";

/** An interval tree over items that each have a span. */
export class SpanIndex<T> {
  /** Sorted by start. Each range of it is a subtree, with its root in the middle. */
  readonly #entries: (Span & { item: T; order: number; maxEnd: number })[];

  /** Indexes `items`, each under the span that `spanOf` gives. */
  constructor(items: readonly T[], spanOf: (item: T) => Span) {
    this.#entries = items.map((item, order) => {
      const { start, end } = spanOf(item);
      return { start, end, item, order, maxEnd: end };
    }).sort((a, b) => a.start - b.start);
    this.#build(0, items.length);
  }

  /** The items that overlap or touch a span, in the order they were given. */
  touching({ start, end }: Span): T[] {
    const found: { item: T; order: number }[] = [];
    const search = (from: number, to: number) => {
      const middle = (from + to) >> 1;
      const entry = this.#entries[middle];
      if (from >= to || entry.maxEnd < start) return;
      search(from, middle);
      if (entry.start > end) return;
      if (entry.end >= start) found.push(entry);
      search(middle + 1, to);
    };
    search(0, this.#entries.length);
    return found.sort((a, b) => a.order - b.order).map(({ item }) => item);
  }

  #build(from: number, to: number): number {
    if (from >= to) return -1;
    const middle = (from + to) >> 1;
    const entry = this.#entries[middle];
    return entry.maxEnd = Math.max(
      entry.end,
      this.#build(from, middle),
      this.#build(middle + 1, to),
    );
  }
}
