/** Advice for heads of blocks that are written as in another language. @module */
import type { Cursor } from "./cursor.ts";

/** A head is taken to be shorter than this, which keeps the search linear. */
const REACH = 200;

/** Each is tried on the text that comes before the block's `{`. */
const FOREIGN_HEADS: readonly [RegExp, string][] = [
  [/\bswitch\b.*$/, 'write `match value { "a" => { … } _ => { … } }`'],
  [/\b(?:elif|elsif|elseif)\b.*$/, "write `else if`"],
  [/\bunless\b.*$/, "write `if !test { … }`"],
  [
    /\b(?:while|foreach|each|for ?\().*$/,
    "write `for item in items { … }`, or to count, `for i in range(0, n) { … }`",
  ],
  [
    /@[\w.]+\([^<]*\)\s*\n\s*$/,
    "the `{` of a call's body goes on the line of its `)`",
  ],
];

/** How to write what stands before the `{` at the cursor, if it is another language's head. */
export function adviceOnHead(p: Cursor): string | undefined {
  const before = p.text.slice(Math.max(0, p.pos - REACH), p.pos);
  return FOREIGN_HEADS.find(([pattern]) => pattern.test(before))?.[1];
}
