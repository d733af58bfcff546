/** Writes an element's content aside, so that `ruitl:omit-empty` can look at it first. @module */
import {
  type Mark,
  OutputBuffer,
  type PageWriter,
  type Writer,
} from "../output/mod.ts";
import type { ElementRegion } from "./region_filter.ts";

/** The HTML before a mark, or after the last. */
interface Part {
  html: string;
  mark?: Mark["what"];
  /** Whether it belongs to an element that moves to the head. */
  moves: boolean;
}

/** Content that is kept off the page for now. Only the runtime reads its fields. */
export interface Capture {
  /** @internal */
  readonly w: PageWriter;
  /**
   * What the writer had before.
   *
   * @internal
   */
  readonly outer: Pick<PageWriter, "out" | "marks" | "written">;
  /** @internal */
  parts: Part[];
}

/** Sends what is written from here on to a buffer of its own. */
export function startCapture(writer: Writer): Capture {
  const w = writer as PageWriter;
  const { out, marks, written } = w;
  w.out = new OutputBuffer(true);
  w.out.templates = out.templates;
  w.marks = [];
  // An element with `ruitl:once` must count as content in a page and in its fragments alike.
  w.written = undefined;
  return { w, outer: { out, marks, written }, parts: [] };
}

/** Returns whether there is more than white space. A wait counts, and what moves to the head does not. */
export function endCapture(capture: Capture): boolean {
  const { w, outer } = capture;
  const parts = partsOf(w.out.take() as string, w.marks!);
  Object.assign(w, outer);
  const hasContent = parts.some(({ html, mark, moves }) =>
    !moves &&
    (/[^ \t\n\f\r]/.test(html) ||
      (typeof mark === "object" && "source" in mark))
  );
  capture.parts = parts.map((part) =>
    hasContent || part.moves ? part : { ...part, html: "" }
  );
  return hasContent;
}

/** Puts the content on the page, without its white space if that is all it had. */
export function putCaptured({ w, parts }: Capture): void {
  for (const { html, mark } of parts) {
    if (html) w.raw(html);
    if (mark !== undefined) w.mark(mark);
  }
}

function partsOf(html: string, marks: readonly Mark[]): Part[] {
  const moving = new Set<unknown>();
  let from = 0;
  const parts = marks.map(({ at, what: mark }): Part => {
    const part = { html: html.slice(from, at), mark, moves: moving.size > 0 };
    from = at;
    // The same object marks a region's start and its end.
    const { kind } = mark as ElementRegion;
    if ((kind === "head" || kind === "linked") && !moving.delete(mark)) {
      moving.add(mark);
    }
    return part;
  });
  return [...parts, { html: html.slice(from), moves: false }];
}
