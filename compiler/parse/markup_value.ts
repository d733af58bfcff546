/** Reads `ruitl { … }`, the markup inside an expression. @module */
import type { Cursor, ParsedMarkup } from "./cursor.ts";
import { ROOT } from "./frame.ts";
import { block } from "./markup.ts";

/**
 * Reads the `ruitl { … }` that starts at `start`, inside an expression. What it
 * finds is set aside, to be reported only if that expression is accepted.
 */
export function markupValue(p: Cursor, start: number): ParsedMarkup {
  let parsed = p.markupValues.get(start);
  if (parsed) return parsed;
  parsed = p.ahead(() => {
    const diagnostics = p.diagnostics.length;
    const comments = p.comments.length;
    p.pos = p.text.indexOf("{", start);
    const body = block(p, { ...ROOT, xml: p.xml });
    return {
      node: { type: "MarkupValue", start, end: body.end, body },
      diagnostics: p.diagnostics.slice(diagnostics),
      comments: p.comments.slice(comments),
    };
  });
  p.markupValues.set(start, parsed);
  return parsed;
}
