/**
 * The one format for a rule that recognises a slip by its looks. The tables of
 * `recover/` and `lint/` each say what their patterns are tried on.
 *
 * @module
 */
import { asOperand, type Edit } from "../source/mod.ts";
import type { Wording } from "./diagnostic.ts";

/** What a rule's pattern captured, by the names of its groups. */
export type Groups = Record<string, string>;

/** A slip, and how to put it right. */
export interface Rule<Context = unknown, Replacement = string> {
  pattern: RegExp;
  /** What is wrong, unless the table has one message for all its rules. */
  message?: string;
  /**
   * The replacement, in which `$<name>` stands for a group. A function gives
   * nothing if the rule does not apply. Without `to`, there is only `help`.
   */
  to?: string | ((groups: Groups, context: Context) => Replacement | undefined);
  /** How to put it right, if quoting the replacement does not say so. */
  help?: string;
  /** Lets `check --fix` apply the replacement. See `Fix.certain`. */
  certain?: true;
  /** With no `to`, what takes the slip's place so that the rest can be parsed. */
  standIn?: string;
}

/** A rule's replacement, or else its stand-in. Gives nothing if the rule does not apply. */
export function replacementOf<Context, Replacement>(
  { standIn = "", to = standIn }: Rule<Context, Replacement>,
  groups: Groups,
  context: Context,
): Replacement | string | undefined {
  return typeof to === "string"
    ? to.replace(/\$<(\w+)>/g, (_, name) => groups[name] ?? "")
    : to(groups, context);
}

/** The help and the fix for a rule whose replacement reads as `shown`. */
export function adviceOf(
  { to, help, certain }: Omit<Rule<never, unknown>, "pattern">,
  shown: string,
  edits: Edit[],
): Pick<Wording, "help" | "fixes"> {
  if (to === undefined) return { help, fixes: [] };
  const title = shown ? `Change to \`${shown}\`` : "Remove it";
  return {
    help: help ?? (shown ? `write \`${shown}\`` : "remove it"),
    fixes: [{ title, edits, certain }],
  };
}

const anchored = new WeakMap<RegExp, RegExp>();

/** The first rule whose pattern fits the whole of a text, and what it captured. */
export function ruleFor<R extends Pick<Rule, "pattern">>(
  rules: readonly R[],
  text: string,
): { rule: R; groups: Groups } | undefined {
  for (const rule of rules) {
    const { pattern } = rule;
    const whole = anchored.get(pattern) ?? RegExp(`^(?:${pattern.source})$`);
    anchored.set(pattern, whole);
    const match = whole.exec(text);
    if (match) return { rule, groups: { ...match.groups } };
  }
}

/** The negation of a condition. */
export function not(test: string): string {
  return /^![\w$.]+$/.test(test) ? test.slice(1) : `!${asOperand(test)}`;
}

/** The value that prints an expression without escaping. */
export function raw({ code }: Groups): string {
  return `{!${asOperand(code)}}`;
}
