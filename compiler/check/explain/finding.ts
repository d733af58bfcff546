/** What the explanations work from, and the remedies that they share. @module */
import type { Declaration, Node, Template } from "../../syntax/ast.ts";
import { type Diagnostic, replaceWith } from "../../diagnostics/diagnostic.ts";
import { didYouMean } from "../../diagnostics/suggest.ts";
import type { Remedy } from "../../diagnostics/types.ts";
import { type Span, textOf } from "../../source/span.ts";
import { stringsOf } from "../declared.ts";
import {
  isAbsent,
  listOf,
  membersOf,
  type Message,
  mismatchIn,
  reworded,
  whenPresent,
} from "../message.ts";
import type { Place } from "../place.ts";

/** One of TypeScript's errors, with all that is known of its place. */
export interface Finding extends Message, Place {
  code: number | string;
  template: Template;
  declaration: Declaration | undefined;
  /** The markup that holds it, innermost first. */
  nodes: Node[];
  /** TypeScript in which the types that it names may be declared. */
  modules: readonly string[];
}

/** Words a finding, if it is of the kind that this explanation knows. */
export type Explanation = (finding: Finding) => Diagnostic | undefined;

/** Source to quote in a message, or `…` for what is too long to be of use. */
export function shown({ template }: Finding, span: Span): string {
  const source = textOf(template.text, span);
  return source.length > 40 || /[\n`]|^if\b/.test(source) ? "…" : source;
}

/** As {@linkcode shown}, and fit to have `.field` or `()` after it. */
export function operand(finding: Finding, span: Span): string {
  const source = shown(finding, span);
  return /\s/.test(source.replace(/\(.*\)/, "")) ? `(${source})` : source;
}

export function suggestion(span: Span, guess: string): Remedy {
  return {
    help: `did you mean \`${guess}\`?`,
    fixes: [replaceWith(span, guess)],
  };
}

/** The literal of the type `wanted` that the one at `span` is a slip for. */
export function nearestLiteral(
  finding: Finding,
  span: Span,
  wanted: string,
): Remedy | undefined {
  const written = /^["'](.*)["']$/.exec(textOf(finding.template.text, span));
  if (!written) return;
  const strings = stringsOf(whenPresent(wanted), finding.modules);
  const nearest = didYouMean(written[1], strings);
  const guess = nearest === undefined ? finding.guess : JSON.stringify(nearest);
  if (guess) return suggestion(span, guess);
  const choices = strings.map((one) => JSON.stringify(one));
  return choices.length > 0
    ? { help: `write ${listOf(choices, "or")}` }
    : undefined;
}

export function isPromise(type: string): boolean {
  return /^Promise(?:Like)?</.test(whenPresent(type));
}

export function waitFor(source: string): string {
  return `wait for it first: \`await value = ${source} { … }\``;
}

/** Such as "`null` or `undefined`", when only those keep a value from fitting. */
export function onlyAbsence({ lines }: Finding): string | undefined {
  const { given, wanted } = mismatchIn(lines[0]) ?? {};
  if (!given || !wanted || lines.length !== 2) return;
  const members = membersOf(given);
  const absent = members.filter(isAbsent);
  const blamed = mismatchIn(lines[1])?.given ?? "";
  return isAbsent(blamed) && absent.length < members.length
    ? listOf(absent.filter((one) => !membersOf(wanted).includes(one)), "or")
    : undefined;
}

export function fallback(source: string): string {
  return `give it a fallback, as in \`${source} ?? …\`, or test it first with ` +
    `\`if let Some(value) = ${source} { … }\``;
}

/** TypeScript's closest reasons, which are the ones that say what to change. */
export function reasonOf({ lines }: Finding): string | undefined {
  const reasons = lines.slice(1);
  const field = reasons.slice(0, -1).findLast((line) =>
    /^(?:Types of property|The types of) /.test(line)
  );
  return [field, reasons.at(-1)].flatMap((line) => line ? reworded(line) : [])
    .join(": ") || undefined;
}
