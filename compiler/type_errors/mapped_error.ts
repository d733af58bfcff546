/** The type error that an explanation is given, and advice that several share. @module */
import type { Scope } from "../analyze/mod.ts";
import type { Call, Declaration, Node, Template } from "../syntax/mod.ts";
import { type Diagnostic, didYouMean, suggestion } from "../diagnostics/mod.ts";
import type { Advice } from "../diagnostics/types.ts";
import { type Span, textOf } from "../source/mod.ts";
import {
  isAbsent,
  listOf,
  membersOf,
  type Message,
  mismatchIn,
  type Origin,
  reworded,
  stringsOf,
  whenPresent,
} from "./read/mod.ts";
import type { Callee } from "../lint/html/mod.ts";

/** One of TypeScript's errors, mapped back to the template. */
export interface MappedError extends Message, Origin {
  code: number | string;
  template: Template;
  declaration: Declaration | undefined;
  /** The markup that holds it, innermost first. */
  nodes: Node[];
  /** The variables in scope, later constants included. */
  scope: Scope | undefined;
  /** The component that a call means, if its template is at hand. */
  calleeOf(call: Call): Callee | undefined;
  /** TypeScript in which the types that it names may be declared. */
  modules: readonly string[];
}

/** Turns one kind of type error into a diagnostic. Gives nothing for other kinds. */
export type Explanation = (error: MappedError) => Diagnostic | undefined;

/** Source to quote in a message, or `…` for what is too long to be of use. */
export function quote({ template }: MappedError, span: Span): string {
  const source = textOf(template.text, span);
  return source.length > 40 || /[\n`]|^if\b/.test(source) ? "…" : source;
}

/** As {@linkcode quote}, in parentheses if `.field` or `()` could not follow it. */
export function operand(error: MappedError, span: Span): string {
  const source = quote(error, span);
  return /\s/.test(source.replace(/\(.*\)/, "")) ? `(${source})` : source;
}

/** The literal of the type `wanted` that the one at `span` is a slip for. */
export function nearestLiteral(
  error: MappedError,
  span: Span,
  wanted: string,
): Advice | undefined {
  const written = /^["'](.*)["']$/.exec(textOf(error.template.text, span));
  if (!written) return;
  const strings = stringsOf(whenPresent(wanted), error.modules);
  const nearest = didYouMean(written[1], strings);
  const guess = nearest === undefined ? error.guess : JSON.stringify(nearest);
  if (guess) return suggestion(span, guess);
  const choices = strings.map((one) => JSON.stringify(one));
  // TypeScript spells out a union in an order that differs from run to run.
  if (wanted.includes(" | ")) choices.sort();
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

/** Gives, say, "`null` or `undefined`" if the value would fit but for those. */
export function onlyAbsence({ lines }: MappedError): string | undefined {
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

/** The last of TypeScript's nested reasons, which say what to change. */
export function reasonOf({ lines }: MappedError): string | undefined {
  const reasons = lines.slice(1);
  const field = reasons.slice(0, -1).findLast((line) =>
    /^(?:Types of property|The types of) /.test(line)
  );
  return [field, reasons.at(-1)].flatMap((line) => line ? reworded(line) : [])
    .join(": ") || undefined;
}
