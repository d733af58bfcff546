/** Advice for heads of blocks that are written as in another language. @module */
import type { Rule } from "../diagnostics/mod.ts";
import type { Cursor } from "./cursor.ts";

/** A head is taken to be shorter than this, which keeps the search linear. */
const REACH = 200;

/** Each is tried on the text that comes before the block's `{`. */
const FOREIGN_HEADS: readonly Rule[] = [
  {
    pattern: /\bswitch\b.*$/,
    help: 'write `match value { "a" => { … } _ => { … } }`',
  },
  { pattern: /\b(?:elif|elsif|elseif)\b.*$/, help: "write `else if`" },
  { pattern: /\bunless\b.*$/, help: "write `if !test { … }`" },
  {
    pattern: /\b(?:while|foreach|each|for ?\().*$/,
    help:
      "write `for item in items { … }`, or to count, `for i in range(0, n) { … }`",
  },
  {
    pattern: /@[\w.]+\([^<]*\)\s*\n\s*$/,
    help: "the `{` of a call's body goes on the line of its `)`",
  },
];

/** How to write what stands before the `{` at the cursor, if it is another language's head. */
export function adviceOnHead(p: Cursor): string | undefined {
  const before = p.text.slice(Math.max(0, p.pos - REACH), p.pos);
  return FOREIGN_HEADS.find(({ pattern }) => pattern.test(before))?.help;
}
