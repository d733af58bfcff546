/**
 * Reads the head of a block, which is all between its keyword and its `{`.
 *
 * @module
 */
import type { Code } from "../syntax/mod.ts";
import { code, tryCode } from "./code.ts";
import type { Cursor } from "./cursor.ts";
import { IN_HEAD } from "./expression.ts";
import { BLOCK_OPEN } from "./markup.ts";

/** Reads the expression that ends a head. Gives nothing if there is none. */
export type ReadSubject = () => Code | undefined;

/** Reads a head from just after its keyword. Gives nothing if it is not one. */
export type ReadHead<Head> = (
  p: Cursor,
  subject: ReadSubject,
) => Head | undefined;

const LINE_ENDS_IN_BRACE = /[^\n]*?\{(?=[ \t\f]*(?:\/\/[^\n]*)?(?:\n|$))/y;

/** Reads a head's expression. In `if <b>a`, TypeScript would see a cast. */
export function soundSubject(p: Cursor): Code | undefined {
  return p.at("<") ? undefined : tryCode(p, IN_HEAD);
}

/** Reads a head if it is sound and a block follows, and stops at the `{`. */
export function soundHead<Head>(
  p: Cursor,
  read: ReadHead<Head>,
): Head | undefined {
  return p.attempt(() => {
    p.skipTrivia();
    const head = read(p, () => soundSubject(p));
    p.skipTrivia();
    return p.at(BLOCK_OPEN) ? head : undefined;
  });
}

/** The offset of the `{` that ends this line, if one does. */
export function braceAtLineEnd(p: Cursor): number | undefined {
  return p.at(LINE_ENDS_IN_BRACE)
    ? LINE_ENDS_IN_BRACE.lastIndex - 1
    : undefined;
}

/** Reads a head that ends at `brace`, even if its expression has an error. */
export function forcedHead<Head>(
  p: Cursor,
  read: ReadHead<Head>,
  brace: number,
): Head | undefined {
  return p.attempt(() => {
    p.skipTrivia();
    const head = read(
      p,
      () => p.pos <= brace ? code(p, IN_HEAD, brace) : undefined,
    );
    p.skipTrivia();
    return p.pos === brace ? head : undefined;
  });
}

/** Passes a clause's keyword, if the keyword and a block's `{` come next. */
export function clause(p: Cursor, keyword: string): boolean {
  return p.attempt(() => {
    return p.keyword(keyword) && p.at(BLOCK_OPEN) || undefined;
  }) ?? false;
}

/** The same for `else`, which starts a block whatever follows its `{`. */
export function elseClause(p: Cursor): boolean {
  return p.attempt(() => p.keyword("else") && p.at("{") || undefined) ?? false;
}
