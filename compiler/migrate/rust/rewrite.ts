import { type Span, textOf } from "../../source/span.ts";
import type { Context, Dialect, Doubt, Scope } from "./context.ts";
import { type Ts, Untranslatable } from "./output.ts";
import { type Parsed, parseRust } from "./parse.ts";

/** TypeScript with its places for review, or why there is none. */
export type Rewrite = { ts: Ts; doubts: Doubt[] } | { reason: string };

/** Parses the expression that fills a span. */
export function parseWhole(text: string, span: Span): Parsed | undefined {
  const parsed = parseRust(text, span);
  return parsed?.expr.end === span.end ? parsed : undefined;
}

/** Runs a translation, and catches its giving up. */
export function rewrite(
  options: { text: string; dialect: Dialect; scope: Scope },
  comments: readonly Span[],
  run: (context: Context) => Ts,
): Rewrite {
  const context: Context = { ...options, inlined: new Set(), doubts: [] };
  try {
    const ts = run(context);
    const text = withComments(
      ts.text,
      comments.map((span) => textOf(options.text, span)),
    );
    return { ts: { ...ts, text }, doubts: context.doubts };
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
