/**
 * Closes half-typed code at the cursor, so that it parses and has types.
 *
 * @module
 */
import type { Span } from "@ruitl/compiler";
import { lineBefore, TemplateFile, touches, wordAt } from "../workspace/mod.ts";
import { contextAt, type CursorContext } from "./cursor.ts";

/** Stands where a name is about to be typed. No real name is like it. */
export const PLACEHOLDER = "x_x_";

const CLOSERS = ["}", ")", ")}", "]}", '"', '")', '"}', "`}", "}`}", "))"];
const HEAD = /(?:^|[{}>])\s*(?:(?:else )?if|for|match|await) [^{}]*$/;

/** A version of a template with something put in at the cursor. */
export interface Repaired {
  file: TemplateFile;
  cursor: CursorContext;
  /** Maps a span around the cursor back to the original template. */
  restore(span: Span): Span;
}

/** Inserts a name if the cursor has none, and the brackets that let it parse. */
export function repairAt(file: TemplateFile, offset: number): Repaired {
  const word = wordAt(file.text, offset);
  const isBare = word.start === word.end;
  const attempt = (ending: string) =>
    inserted(file, offset, word.end, (isBare ? PLACEHOLDER : "") + ending);
  // A name with a hyphen is an argument's only once a colon follows it.
  const isHyphenated = /\w-[\w-]*$/.test(lineBefore(file.text, offset)) &&
    !/^[\w-]*\s*[:=]|^-/.test(file.text.slice(word.end, word.end + 80));
  const named = isHyphenated && attempt(": 0");
  if (named && isAtArgumentName(named.cursor, offset)) return named;
  const plain = attempt("");
  const { code } = plain.cursor;
  if (code?.ast) return plain;
  const isHead = HEAD.test(lineBefore(file.text, offset));
  const endings = [...code ? CLOSERS : [], ...isHead ? [" { }", ") { }"] : []];
  return endings.values().map(attempt).find(({ cursor }) => cursor.code?.ast) ??
    plain;
}

function isAtArgumentName({ nodes }: CursorContext, offset: number): boolean {
  const call = nodes.at(-1);
  return call?.kind === "call" &&
    call.arguments.some((item) => "name" in item && touches(item.name, offset));
}

function inserted(
  original: TemplateFile,
  cursor: number,
  at: number,
  added: string,
): Repaired {
  const { path, uri, text } = original;
  const file = added
    ? new TemplateFile(path, uri, text.slice(0, at) + added + text.slice(at))
    : original;
  const back = (offset: number) =>
    offset <= at ? offset : Math.max(at, offset - added.length);
  return {
    file,
    // Move the cursor into the placeholder, so that its node is found.
    cursor: contextAt(
      file,
      added.startsWith(PLACEHOLDER) ? cursor + 1 : cursor,
    ),
    restore: ({ start, end }) => ({ start: back(start), end: back(end) }),
  };
}
