/**
 * What a diagnostic and its fixes are, and how the catalogue defines one.
 *
 * @module
 */
import { type Edit, type Span, spanOf } from "../source/mod.ts";

/** An error stops a file from being written; a warning does not. */
export type Severity = "error" | "warning";

/** An error or a warning in a source, as plain data. */
export interface Diagnostic extends Wording {
  /** Stable from release to release. */
  code: string;
  /** Only an error fails a compilation. */
  severity: Severity;
  /** Where it is. */
  span: Span;
}

/** What a diagnostic says. */
export interface Wording {
  /** What is wrong. */
  message: string;
  /** How to put it right. */
  help?: string;
  /** Background that is not advice, such as a chain of components. */
  note?: string;
  /** Other places that explain it. */
  labels?: { span: Span; text: string }[];
  /** Alternative fixes, the likeliest first. */
  fixes?: Fix[];
}

/** A change that removes the cause of a diagnostic. */
export interface Fix {
  /** What an editor calls it. */
  title: string;
  /** The changes to the source. */
  edits: Edit[];
  /**
   * Set when the author can have meant nothing else and the edits copy every
   * expression unchanged, so that `check --fix` may apply it without asking.
   * Only a diagnostic's first fix can be certain.
   */
  certain?: boolean;
}

/** What the reference says of one code. */
export interface CatalogueEntry {
  readonly code: string;
  readonly severity: Severity;
  /** When it is reported, in a sentence or two of Markdown. */
  readonly about: string;
}

/** An entry of the catalogue. Calling it makes a diagnostic. */
export type Definition<Details extends unknown[] = []> =
  & CatalogueEntry
  & ((span: Span, ...details: Details) => Diagnostic);

/** Defines an entry of the catalogue. */
export function define<Details extends unknown[]>(
  severity: Severity,
  code: string,
  about: string,
  word: (span: Span, ...details: Details) => Wording,
): Definition<Details> {
  const make = (at: Span, ...details: Details): Diagnostic => {
    const span = spanOf(at);
    return { code, severity, span, ...word(span, ...details) };
  };
  return Object.assign(make, { code, severity, about });
}

/** The fix that puts `text` in place of `span`. */
export function replaceWith(span: Span, text: string): Fix {
  return {
    title: `Change to \`${text}\``,
    edits: [{ span: spanOf(span), text }],
  };
}

/** The advice that `guess` was meant in place of `span`. */
export function suggestion(
  span: Span,
  guess: string,
): Pick<Wording, "help" | "fixes"> {
  return {
    help: `did you mean \`${guess}\`?`,
    fixes: [replaceWith(span, guess)],
  };
}

/** Whether any of the diagnostics is an error. */
export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === "error");
}
