/** Decides whether a keyword in markup starts a block or is prose. @module */
import type { BrokenBlock, NearBlock, Node } from "../syntax/mod.ts";
import { badBlockHead, strayClause } from "../diagnostics/mod.ts";
import { awaitBlock } from "./await.ts";

import type { Cursor } from "./cursor.ts";

import { forBlock } from "./for.ts";
import type { Frame } from "./frame.ts";
import {
  braceAtLineEnd,
  forcedHead,
  type ReadHead,
  soundHead,
  soundSubject,
} from "./head.ts";
import { ifBlock } from "./if.ts";
import { block } from "./markup.ts";
import { matchBlock } from "./match.ts";
import { fragmentBlock, slotBlock } from "./named.ts";

/** How one kind of block is read. */
export interface BlockSyntax<Head> {
  /** How it is written, for error messages. */
  form: string;
  head: ReadHead<Head>;
  /** Reads the rest, from the head's `{`. The keyword was at `start`. */
  rest(p: Cursor, frame: Frame, head: Head, start: number): Node;
}

/** A word that starts a block or one of its clauses. */
export const KEYWORD =
  /(?:if|for|match|await|slot|fragment|else|pending|catch)(?![\p{L}\p{N}\p{M}_$])/uy;

/** Reads the block that starts here. Gives no node when this is prose. */
export function keywordBlock(
  p: Cursor,
  frame: Frame,
): Node | NearBlock | undefined {
  const keyword = p.peek(KEYWORD)?.[0];
  switch (keyword) {
    case undefined:
      return;
    case "if":
      return read(p, frame, keyword, ifBlock);
    case "for":
      return read(p, frame, keyword, forBlock);
    case "match":
      return read(p, frame, keyword, matchBlock);
    case "await":
      return read(p, frame, keyword, awaitBlock);
    case "slot":
      return read(p, frame, keyword, slotBlock);
    case "fragment":
      return read(p, frame, keyword, fragmentBlock);
    default:
      return stray(p, frame, keyword);
  }
}

function read<Head>(
  p: Cursor,
  frame: Frame,
  keyword: string,
  syntax: BlockSyntax<Head>,
): Node | NearBlock | undefined {
  const start = p.pos;
  const brace = p.firstOnLine() ? braceAtLineEnd(p) : undefined;
  p.pos += keyword.length;
  const head = soundHead(p, syntax.head) ??
    (brace === undefined ? undefined : forcedHead(p, syntax.head, brace));
  if (head !== undefined) return syntax.rest(p, frame, head, start);
  if (brace !== undefined) {
    p.report(badBlockHead({ start, end: brace + 1 }, keyword, syntax.form));
    return brokenBlock(p, frame, start, brace);
  }
  const near = nearBlock(p, syntax.head, start);
  p.pos = start;
  return near;
}

/** Notes a head that is whole, but whose `{` opens a value. */
function nearBlock<Head>(
  p: Cursor,
  head: ReadHead<Head>,
  start: number,
): NearBlock | undefined {
  let near: NearBlock | undefined;
  p.ahead(() => {
    p.skipTrivia();
    head(p, () => {
      const subject = soundSubject(p);
      p.skipTrivia();
      if (subject) near = { start, end: p.pos + 1, subject };
      return undefined;
    });
  });
  return near;
}

const CLAUSE =
  /else[ \t]*\{|(?:else[ \t]+if\b[^\n{<]*|pending ?|catch(?: \w+)? ?)\{\s/y;

/** A clause that continues no block is an error where it cannot be prose. */
function stray(p: Cursor, frame: Frame, keyword: string): Node | undefined {
  const start = p.pos;
  const afterBrace = p.text[p.beforeBlanks() - 1] === "}";
  const brace = afterBrace && p.at(CLAUSE)
    ? p.text.indexOf("{", start)
    : p.firstOnLine() || p.beforeBlanks() === p.beforeComment
    ? braceAtLineEnd(p)
    : undefined;
  if (brace === undefined) return;
  const owner = keyword === "else"
    ? "an `if` or `for`"
    : "an `await value = …`";
  p.report(strayClause({ start, end: start + keyword.length }, keyword, owner));
  return brokenBlock(p, frame, start, brace);
}

function brokenBlock(
  p: Cursor,
  frame: Frame,
  start: number,
  brace: number,
): BrokenBlock {
  p.pos = brace;
  const body = block(p, frame);
  // Its clauses are not at fault, and would only add errors.
  while (p.eat(/[ \t]*(?:else|pending|catch)\b[^\n{]*(?=\{)/y)) block(p, frame);
  return { kind: "broken-block", ...p.from(start), body };
}
