/** Prose and values that would be read as code if their lines changed. @module */
import { KEYWORD } from "../parse/mod.ts";
import { matchAt, textOf } from "../source/mod.ts";
import type { Item } from "./items.ts";

/** A comment, if it comes first on a line. */
const SLASHES = /\/[/*]/y;

/** A statement, if it comes first on a line and that line goes on. */
const DECLARATION =
  /(?:const|let|var)(?:\s*[[{]|\s+(?:\/[/*]|[\p{ID_Continue}$]+\s*[:=/]))/uy;

/** A stray clause, if it follows a `}` and its line has a `{`. */
const ELSE = /else(?:\s*\{|\s+if\b)/y;

/** A body, if it comes to stand on the line of a call. */
const OPEN_VALUE = /\{(?:\s*[{<]|[ \t\f]*\n\s*\/[/*])/y;

/**
 * Whether a line break must be neither added nor removed between two items.
 *
 * A line that starts with a keyword and ends in `{` is read as a block. Markup
 * that needs several lines normally starts a new one, so prose such as "for" may
 * start a line. `tiedToMarkup` says that no break is possible between `after`
 * and the next markup, in which case it may not.
 */
export function isPinned(
  text: string,
  before: Item | undefined,
  after: Item | undefined,
  tiedToMarkup: boolean,
): boolean {
  const starts = (item: Item | undefined, pattern: RegExp) =>
    item !== undefined && matchAt(pattern, text, item.start) !== undefined;
  const prose = (item: Item | undefined, pattern: RegExp) =>
    item?.node.kind === "text" && starts(item, pattern);
  return prose(after, SLASHES) || (tiedToMarkup && prose(after, KEYWORD)) ||
    prose(after, DECLARATION) || prose(before, DECLARATION) ||
    prose(after, ELSE) || prose(before, ELSE) ||
    (before?.node.kind === "call" && starts(after, OPEN_VALUE));
}

/** Whether the word "else" and an `if` block would make a clause on one line. */
export function readsAsElseIf(
  text: string,
  before: Item | undefined,
  after: Item | undefined,
): boolean {
  return before !== undefined && after?.node.kind === "if" &&
    textOf(text, before) === "else";
}
