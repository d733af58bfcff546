/** Ranges of a source text, and edits to them. @module */
/** A range of UTF-16 offsets into a source, the end excluded. */
export interface Span {
  /** The offset of its first UTF-16 unit. */
  start: number;
  /** The offset just past its last UTF-16 unit. */
  end: number;
}

/** A replacement of part of a source. */
export interface Edit {
  /** What is replaced. */
  span: Span;
  /** What takes its place. */
  text: string;
}

/** Copies a node's offsets, so that keeping the span does not keep the whole tree. */
export function spanOf({ start, end }: Span): Span {
  return { start, end };
}

/** The source that a span covers. */
export function textOf(text: string, span: Span): string {
  return text.slice(span.start, span.end);
}

/** Applies edits that do not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = "";
  let at = 0;
  for (const edit of edits.toSorted((a, b) => a.span.start - b.span.start)) {
    result += text.slice(at, edit.span.start) + edit.text;
    at = edit.span.end;
  }
  return result + text.slice(at);
}

/** Whether a span holds an offset, at either end or between. */
export function touches({ start, end }: Span, at: number): boolean {
  return start <= at && at <= end;
}

/** Whether one span lies within another. */
export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The edit that puts text at an offset. */
export function insertion(at: number, text: string): Edit {
  return { span: { start: at, end: at }, text };
}
