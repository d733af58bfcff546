/** Runs the translation of one whole expression, keeping its comments. @module */
import { type Span, textOf } from "../../source/mod.ts";
import type { Context, Dialect, ReviewNote, Scope } from "./context.ts";
import { type Ts, Untranslatable } from "./output.ts";
import { type Parsed, parseRust } from "./parse.ts";

/** The TypeScript and its review notes, or why there is no translation. */
export type Rewrite = { ts: Ts; reviewNotes: ReviewNote[] } | {
  reason: string;
};

/** Parses the expression that fills a span. */
export function parseWhole(text: string, span: Span): Parsed | undefined {
  const parsed = parseRust(text, span);
  return parsed?.expr.end === span.end ? parsed : undefined;
}

/** Runs a translation. If it throws `Untranslatable`, returns the reason. */
export function rewrite(
  options: { text: string; dialect: Dialect; scope: Scope },
  comments: readonly Span[],
  run: (context: Context) => Ts,
): Rewrite {
  const context: Context = { ...options, inlined: new Set(), reviewNotes: [] };
  try {
    const ts = run(context);
    const text = withComments(
      ts.text,
      comments.map((span) => textOf(options.text, span)),
    );
    return { ts: { ...ts, text }, reviewNotes: context.reviewNotes };
  } catch (error) {
    if (error instanceof Untranslatable) return { reason: error.message };
    throw error;
  }
}

/** Adds at the end the comments that stood in code which was rewritten. */
function withComments(text: string, comments: string[]): string {
  let unclaimed = text;
  for (const comment of comments) {
    const isLine = comment.startsWith("//");
    const whole = isLine ? `${comment}\n` : comment;
    if (unclaimed.includes(whole)) unclaimed = unclaimed.replace(whole, "");
    else if (!isLine) text += ` ${comment}`;
    else text += ` /*${comment.slice(2).replaceAll("*/", "* /")} */`;
  }
  return text;
}
