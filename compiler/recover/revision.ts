import type { Diagnostic, Fix } from "../diagnostics/mod.ts";
import { parse } from "../parse/mod.ts";
import { applyEdits, type Edit, type Span } from "../source/mod.ts";
import type { Template } from "../syntax/mod.ts";

/** A template after some repairs, and the way back to what the author wrote. */
export class Revision {
  private constructor(
    readonly template: Template,
    readonly previous?: Revision,
    /** What was done to the previous revision, in order. */
    readonly edits: readonly Edit[] = [],
  ) {}

  /** The template as it was written. */
  static of(template: Template): Revision {
    return new Revision(template);
  }

  /** Applies edits that do not overlap, and parses the result. */
  edited(edits: readonly Edit[]): Revision {
    const { text, plugins } = this.template;
    const sorted = edits.toSorted((a, b) => a.span.start - b.span.start);
    return new Revision(parse(applyEdits(text, sorted), plugins), this, sorted);
  }

  /** Where a span was in the previous revision, and whether an edit wrote part of it. */
  before({ start, end }: Span): Span & { written: boolean } {
    const result = { start, end, written: false };
    let shift = 0;
    for (const { span, text } of this.edits) {
      const from = span.start + shift;
      const to = from + text.length;
      shift += text.length - (span.end - span.start);
      if (start >= to) result.start = start - shift;
      else if (start >= from) result.start = span.start;
      if (end > to) result.end = end - shift;
      else if (end > from) result.end = span.end;
      result.written ||= start < to && end > from;
    }
    result.end = Math.max(result.start, result.end);
    return result;
  }

  /** The same as {@linkcode before}, but all the way back to the original. */
  original(span: Span): Span & { written: boolean } {
    if (!this.previous) return { ...span, written: false };
    const { written, ...earlier } = this.before(span);
    const first = this.previous.original(earlier);
    return { ...first, written: first.written || written };
  }

  /** A diagnostic in the original's terms, less the fixes that build on a repair. */
  restore(diagnostic: Diagnostic): Diagnostic {
    const back = (span: Span) => {
      const { start, end } = this.original(span);
      return { start, end };
    };
    const stands = ({ edits }: Fix) =>
      edits.every(({ span }) => !this.original(span).written);
    const { span, labels, fixes } = diagnostic;
    return {
      ...diagnostic,
      span: back(span),
      ...labels &&
        {
          labels: labels.map((label) => ({ ...label, span: back(label.span) })),
        },
      ...fixes && {
        fixes: fixes.filter(stands).map((fix) => ({
          ...fix,
          edits: fix.edits.map((edit) => ({ ...edit, span: back(edit.span) })),
        })),
      },
    };
  }
}
