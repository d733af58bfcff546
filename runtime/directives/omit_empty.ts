/** Writes an element's content aside, so that `ruitl:omit-empty` can look at it first. @module */
import {
  type Mark,
  OutputBuffer,
  type PageWriter,
  type Writer,
} from "../output/mod.ts";
import type { ElementRegion } from "./region_filter.ts";

/** Content that has been written, and not yet put on the page. */
export class Captured {
  /** Whether it has more than white space. A wait does, and what moves to the head does not. */
  readonly hasContent: boolean;
  /** The HTML before each mark, and last, that after them all. */
  readonly #parts: { html: string; mark?: Mark["what"]; moves: boolean }[] = [];

  /** @internal */
  constructor(html: string, marks: readonly Mark[]) {
    const moving = new Set<unknown>();
    let from = 0;
    for (const { at, what: mark } of marks) {
      this.#parts.push({
        html: html.slice(from, from = at),
        mark,
        moves: moving.size > 0,
      });
      const isForHead = (mark as ElementRegion).kind === "head";
      if (isForHead && !moving.delete(mark)) moving.add(mark);
    }
    this.#parts.push({ html: html.slice(from), moves: false });
    this.hasContent = this.#parts.some(({ html, mark, moves }) =>
      !moves &&
      (/[^ \t\n\f\r]/.test(html) ||
        (typeof mark === "object" && "source" in mark))
    );
  }

  /** @internal */
  putOn(w: PageWriter): void {
    for (const { html, mark, moves } of this.#parts) {
      if (html && (moves || this.hasContent)) w.raw(html);
      if (mark !== undefined) w.mark(mark);
    }
  }
}

/** Runs `write`, and keeps what it writes off the page. */
export function capture(writer: Writer, write: (w: Writer) => void): Captured {
  const w = writer as PageWriter;
  const { out, marks } = w;
  w.out = new OutputBuffer(true);
  w.out.templates = out.templates;
  w.marks = [];
  try {
    write(w);
    return new Captured(w.out.take() as string, w.marks);
  } finally {
    w.out = out;
    w.marks = marks;
  }
}

/** Whether the element around this content is to be printed. */
export function hasContent(content: Captured): boolean {
  return content.hasContent;
}

/** Puts the content on the page. White space alone is dropped. */
export function putCaptured(w: Writer, content: Captured): void {
  content.putOn(w as PageWriter);
}
