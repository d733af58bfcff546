/**
 * Explains syntax errors by repairing them.
 *
 * A parser stops making sense at a slip, and reports its effects. So finders
 * propose what the author may have meant, each proposal is applied and parsed,
 * and one that removes the error is reported instead of it, with its edits as
 * the fix. What is then left of the errors is not a cascade.
 *
 * @module
 */
import {
  type Diagnostic,
  foreignSyntax,
  hasErrors,
  typo,
} from "../diagnostics/mod.ts";
import { lineEnd, lineStart, type Span, touches } from "../source/mod.ts";
import type { Repairer, RepairHost, Template } from "../syntax/mod.ts";
import { BODY_RULES } from "./body_rules.ts";
import { asGuess, guessedSpans } from "./certainty.ts";
import { DECLARATION_RULES } from "./declaration_rules.ts";
import { type Finder, finderOf, type Repair } from "./finder.ts";
import { findJsx } from "./jsx.ts";
import { Revision } from "./revision.ts";
import { findSamples } from "./samples.ts";
import { findUnbalanced } from "./structure.ts";
import { findTags } from "./tags.ts";
import { findTokens } from "./tokens.ts";
import { TYPO_RULES } from "./typo_rules.ts";

/** A longer file keeps the parser's own errors. */
const MAX_LENGTH = 200_000;
/** How much may be parsed in trials. A character costs 1, and an error more. */
const BUDGET = 2_000_000;
const ERROR_COST = 1000;
/** How many of the first errors a step tries to explain. */
const MAX_ERRORS = 20;

/** Outer constructs come first, since a slip in one hides or garbles the inner. */
const BEFORE_TAGS: Finder[] = [
  finderOf(DECLARATION_RULES, foreignSyntax),
  findSamples,
];
const findForeign = finderOf(BODY_RULES, foreignSyntax);
const findTypos = finderOf(TYPO_RULES, typo, "file");
const AFTER_TAGS: Finder[] = [
  findJsx,
  (...input) => [...findForeign(...input), ...findTypos(...input)],
  findTokens,
  findUnbalanced,
];

/** Replaces a template's errors by their likely causes. */
export const repair: Repairer = (template, diagnostics, host) => {
  const isAbandoned = diagnostics.some(({ code }) => code === "too-deep");
  if (isAbandoned || template.text.length > MAX_LENGTH) return diagnostics;
  const search = new Search(template, host);
  while (search.step(diagnostics));
  const found = explain(search, diagnostics);
  // While a slip has no known repair, the rest may have been misread too.
  const isUnderstood = !search.hasStandIn &&
    search.current.template.diagnostics.every(({ fixes }) =>
      fixes?.[0]?.certain
    );
  return isUnderstood ? found : found.map(asGuess);
};

/** The causes that were found, and what is left once they are repaired. */
function explain(
  { current, causes, host, template, hasStandIn }: Search,
  diagnostics: Diagnostic[],
): Diagnostic[] {
  if (causes.length === 0) return diagnostics;
  const guessed = guessedSpans(template.text, current);
  const left: Diagnostic[] = [];
  for (const one of host.diagnose(current.template)) {
    const { start } = one.span;
    const place = current.original({ start, end: start + 1 });
    const isError = one.severity === "error";
    if (place.written && isError) guessed.push(place);
    // A stand-in declares nothing, so a warning may be about a name that it lacks.
    if (!place.written && (isError || !hasStandIn)) {
      left.push(current.restore(one));
    }
  }
  const found = causes.map((cause) =>
    cause.fixes?.[0]?.edits.some(({ span }) =>
        guessed.some(({ start, end }) => start <= span.end && span.start <= end)
      )
      ? asGuess(cause)
      : cause
  );
  if (!hasErrors(diagnostics)) {
    const warnings = found.filter(({ severity }) => severity === "warning");
    const isExplained = ({ span: { start } }: Diagnostic) =>
      warnings.some(({ span }) => touches(span, start));
    return [...warnings, ...diagnostics.filter((one) => !isExplained(one))];
  }
  found.push(...left);
  // If warnings were the cause of errors, the file must still not pass.
  if (hasErrors(found)) return found;
  const [{ span, message, help, fixes }, ...rest] = found;
  return [foreignSyntax(span, { message, help, fixes }), ...rest];
}

/** Repairs a template one step at a time. */
class Search {
  current: Revision;
  /** The diagnostics of the repairs so far, in the original's terms. */
  readonly causes: Diagnostic[] = [];
  #budget = BUDGET;

  constructor(readonly template: Template, readonly host: RepairHost) {
    this.current = Revision.of(template);
  }

  /** Whether a slip has only been taken out of the way, for want of a fix. */
  get hasStandIn(): boolean {
    return this.causes.some(({ fixes }) => !fixes?.length);
  }

  /** Makes a repair, and tells whether there was one to make. */
  step(original: readonly Diagnostic[]): boolean {
    return this.#budget > 0 && (
      BEFORE_TAGS.some((finder) => this.#tryFinder(finder)) ||
      this.#repairTags(original) ||
      AFTER_TAGS.some((finder) => this.#tryFinder(finder))
    );
  }

  /** Other languages' tags are unmistakable, and so need no trial. */
  #repairTags(original: readonly Diagnostic[]): boolean {
    const { template, previous } = this.current;
    const repairs = findTags(
      template,
      previous ? template.diagnostics : original,
    );
    if (repairs.length === 0) return false;
    this.#accept(repairs, this.#trial(repairs.flatMap(({ edits }) => edits)));
    return true;
  }

  #tryFinder(finder: Finder): boolean {
    const { template } = this.current;
    const { text, diagnostics } = template;
    if (diagnostics.length === 0 || this.#budget <= 0) return false;
    this.#budget -= text.length;
    const untried = new Set(finder(template, this.host));
    for (const error of diagnostics.slice(0, MAX_ERRORS)) {
      // The translator has already said how Rust is written here.
      if (/^rust-(?!pattern)/.test(error.code)) continue;
      let best: { repair: Repair; trial: Revision } | undefined;
      for (const repair of untried) {
        const start = lineStart(text, repair.extent.start);
        const lines = { start, end: lineEnd(text, repair.extent.end - 1) };
        if (!touches(lines, error.span.start) || this.#budget <= 0) continue;
        untried.delete(repair);
        const trial = this.#trial(repair.edits);
        if (!removesError(repair, lines, error, trial)) continue;
        const left = trial.template.diagnostics;
        if (best && left.length >= best.trial.template.diagnostics.length) {
          continue;
        }
        best = { repair, trial };
        if (left.length === 0) break;
      }
      if (best) {
        this.#accept([best.repair], best.trial);
        return true;
      }
    }
    return false;
  }

  #trial(edits: Repair["edits"]): Revision {
    const { text, diagnostics } = this.current.template;
    this.#budget -= text.length + ERROR_COST * (1 + diagnostics.length);
    return this.current.edited(edits);
  }

  #accept(repairs: readonly Repair[], next: Revision): void {
    for (const { diagnostic } of repairs) {
      const { start } = diagnostic.span;
      // A slip that a repair wrote is shown once the author has made that repair.
      if (this.current.original({ start, end: start + 1 }).written) continue;
      this.causes.push(this.current.restore(diagnostic));
    }
    this.current = next;
  }
}

/**
 * Whether a trial shows that a repair removes an error. Having fewer errors is
 * not enough, since a wrong guess can make the parser skip what follows.
 */
function removesError(
  repair: Repair,
  lines: Span,
  error: Diagnostic,
  trial: Revision,
): boolean {
  const before = trial.previous?.template.diagnostics ?? [];
  const left = trial.template.diagnostics.map(({ span, code }) => ({
    ...trial.before(span),
    code,
  }));
  if (left.some(({ written }) => written)) return false;
  if (
    trial.previous && skipped(trial.template) > skipped(trial.previous.template)
  ) return false;
  const isNew = ({ start }: Span) =>
    !before.some(({ span }) => span.start === start);
  if (repair.holdsMarkup) {
    return left.every((one) =>
      one.start !== error.span.start &&
      (one.start > repair.extent.start || !isNew(one))
    );
  }
  if (
    left.every((one) =>
      one.start > lines.end || one.start < lines.start && !isNew(one)
    )
  ) return true;
  // With one closer mended, the parser may blame another's absence on a new place.
  return left.length < before.length &&
    left.every((one) =>
      !isNew(one) || /^(?:unclosed|mismatched)/.test(one.code)
    );
}

/** How many characters the parser passed over, to find the next declaration after an error. */
function skipped({ text, declarations, comments }: Template): number {
  let count = 0;
  let at = 0;
  const end = { start: text.length, end: text.length };
  for (
    const read of [...declarations, ...comments, end].sort((a, b) =>
      a.start - b.start
    )
  ) {
    count += text.slice(at, read.start).replace(/[\s;]/g, "").length;
    at = Math.max(at, read.end);
  }
  return count;
}
