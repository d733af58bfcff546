/** Reads the bracket structure of text that may not parse. @module */
import { matchAt } from "./match.ts";

/** A bracket is taken to close within this distance, which keeps searches linear. */
const REACH = 20_000;

/** A quote after a letter is an apostrophe. */
const STRING =
  /"(?:[^"\\\n]|\\.)*"|(?<![\p{L}\p{N}])'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`/uy;

/** The offset just past the string that starts at `at`, if one does. */
export function stringEnd(text: string, at: number): number | undefined {
  const found = "\"'`".includes(text[at]) && matchAt(STRING, text, at);
  return found ? at + found.length : undefined;
}

/** The offset just past the bracket that closes the one at `open`. */
export function bracketEnd(text: string, open: number): number | undefined {
  const opener = text[open];
  const closer = ")]}"["([{".indexOf(opener)];
  const limit = Math.min(text.length, open + REACH);
  for (let at = open, depth = 0; at < limit; at++) {
    if (text[at] === opener) depth++;
    else if (text[at] === closer && --depth === 0) return at + 1;
    else at = (stringEnd(text, at) ?? at + 1) - 1;
  }
}

/** The same text with `_` for all that is inside its strings and brackets. */
export function outermost(text: string): string {
  let result = "";
  while (result.length < text.length) {
    const at = result.length;
    const end = "([{".includes(text[at])
      ? bracketEnd(text, at)
      : stringEnd(text, at);
    result += end
      ? text[at] + "_".repeat(end - at - 2) + text[end - 1]
      : text[at];
  }
  return result;
}

/** Splits at separators outside strings and brackets. Blank parts are dropped. */
export function splitOutermost(text: string, separator: RegExp): string[] {
  const parts: string[] = [];
  let from = 0;
  for (const match of outermost(text).matchAll(separator)) {
    parts.push(text.slice(from, match.index));
    from = match.index + match[0].length;
  }
  return [...parts, text.slice(from)].map((part) => part.trim())
    .filter(Boolean);
}

/** An expression that an operator or a `.` can be put next to. */
export function asOperand(code: string): string {
  return /^[\w$.?()[\]"'`]+$/.test(outermost(code)) ? code : `(${code})`;
}
