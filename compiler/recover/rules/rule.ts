/** The shape of the rows that repair a syntax error. @module */

/** What a rule's pattern captured, by the names of its groups. */
export type Groups = Record<string, string>;

/** What a rule may ask about the project. */
export interface RuleContext {
  /** The names of a component's props, in order, if there is such a component. */
  propsOf(component: string): string[] | undefined;
}

/**
 * A slip and its repair. A rule is used only where the parser reported an
 * error, and only if its repair removes that error, so a loose pattern is safe.
 */
export interface Rule {
  /** A match on the line of an error is tried. `^` and `$` are the ends of lines. */
  pattern: RegExp;
  /** What is wrong. */
  message: string;
  /**
   * The replacement for the match, where `$<name>` is a group. A function may
   * instead give replacements for single groups, or nothing if it does not apply.
   */
  to:
    | string
    | ((
      groups: Groups,
      context: RuleContext,
    ) => string | Partial<Groups> | undefined);
  /** How to put it right, if quoting the replacement does not say so. */
  help?: string;
  /**
   * A fix is certain unless this is set. A `guess` is offered, but `--fix`
   * leaves it. With `none`, the replacement only lets the rest be read.
   */
  fix?: "guess" | "none";
  /** The parser reports this slip on some other line, so any error tries the rule. */
  showsElsewhere?: boolean;
  /** It is reported as a `typo`, and not as `foreign-syntax`. */
  isTypo?: boolean;
}
