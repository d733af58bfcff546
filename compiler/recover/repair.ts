/** What the finders of this folder give and take. @module */
import type { Diagnostic } from "../diagnostics/mod.ts";
import type { Edit, Span } from "../source/mod.ts";
import type { RepairHost, Template } from "../syntax/mod.ts";

/** A guess at what the author meant, and the diagnostic that says so. */
export interface Repair {
  diagnostic: Diagnostic;
  /** Lets the rest be read: the diagnostic's fix, or else a removal of the slip. */
  edits: Edit[];
  /** The repair is tried for the errors on these lines. */
  extent: Span;
  /** The extent holds markup, whose own errors do not count against the repair. */
  holdsMarkup?: boolean;
}

/** Proposes repairs for a template. Each is kept only if a trial parse bears it out. */
export type Finder = (template: Template, host: RepairHost) => Iterable<Repair>;

/** Whether a span holds an offset, at either end or between. */
export function touches({ start, end }: Span, at: number): boolean {
  return start <= at && at <= end;
}
