/** Valid TypeScript that means something else where it comes from, a row for each. @module */
import { annotatedKind } from "./expression.ts";

/** One such expression. */
export interface ExpressionRule {
  /** Tried on the source of each expression. */
  pattern: RegExp;
  /** Whether a match counts, given the text of the file. */
  applies?(match: RegExpExecArray, text: string): boolean;
  message: string;
  /** The replacement for the match, where `$1` is a group. */
  to: string;
}

/** Each row that fits is reported. */
export const EXPRESSION_RULES: readonly ExpressionRule[] = [
  {
    pattern: /\$\{([^{}`?|]+?) && ("[^"]*"|'[^']*')\}/,
    // A tag such as `html` prints nothing for `false`.
    applies: ({ input }) => input.startsWith("`"),
    message: "in a template literal, this prints `false` when the test fails",
    to: '$${$1 ? $2 : ""}',
  },
  {
    pattern: /^this\.(?:props\.|state\.)?(?=\w)/,
    message: "a component has no `this`: its props are in scope",
    to: "",
  },
  {
    pattern: /^(?=.*(?:\+\+|--))(?:\+\+|--)?([a-z]\w*)(?:\+\+|--)?$/,
    message: "a template changes nothing: count with `for item, i in items`",
    to: "$1",
  },
  {
    pattern: /^range\(([\w.]+)\)$/,
    applies: (_, text) => !/(?:function|const|import\b.*) range\b/.test(text),
    message: "`range` takes a start and an end",
    to: "range(0, $1)",
  },
  {
    pattern: /^("[^"]*"|'[^']*'|[\w.]+) in ([\w.]+)$/,
    applies: ([, , list], text) => annotatedKind(list, text) === "list",
    message: "`in` looks for an index, and not for an item",
    to: "$2.includes($1)",
  },
];
