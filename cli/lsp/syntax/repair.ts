/**
 * Closes half-typed code at the cursor, so that it parses and has types.
 *
 * @module
 */
import type { Call, Span } from "@ruitl/compiler";
import { walk } from "@ruitl/compiler/editor";
import {
  lineBefore,
  type TemplateFile,
  touches,
  wordAt,
} from "../workspace/mod.ts";
import { callAround, contextAt, type CursorContext } from "./cursor.ts";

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
  const first = repairedCode(file, offset);
  const closed = !first.cursor.code?.ast && withCallsClosed(file, offset);
  return closed ? repairedCode(closed, offset) : first;
}

/** Adds the quote that an attribute's value lacks, if the line ends in one. */
export function withValueClosed(
  file: TemplateFile,
  offset: number,
): TemplateFile {
  const isOpen = /[\w-]="[^"]*$/.test(lineBefore(file.text, offset)) &&
    /^[ \t]*(?:\n|$)/.test(file.text.slice(offset, offset + 200));
  return isOpen ? file.withEdit({ start: offset, end: offset }, '"') : file;
}

function repairedCode(file: TemplateFile, offset: number): Repaired {
  const word = wordAt(file.text, offset);
  const name = word.start === word.end ? PLACEHOLDER : "";
  const attempt = (ending: string) =>
    inserted(file, offset, word.end, name + ending);
  // A name with a hyphen is an argument's only once a colon follows it.
  const isHyphenated = /\w-[\w-]*$/.test(lineBefore(file.text, offset)) &&
    !/^[\w-]*\s*[:=]|^-/.test(file.text.slice(word.end, word.end + 80));
  const named = isHyphenated && attempt(": 0");
  if (named && isAtArgumentName(named.cursor, offset)) return named;
  const plain = attempt("");
  const { code } = plain.cursor;
  const call = callAround(plain.cursor, plain.file.text, offset);
  // An open call would take what follows it for more arguments, or for a body.
  const closed = call && isUnclosed(plain.file, call) && attempt(")");
  if (closed && closed.cursor.code?.ast) return closed;
  if (code?.ast) return plain;
  const isHead = HEAD.test(lineBefore(file.text, offset));
  const endings = [...code ? CLOSERS : [], ...isHead ? [" { }", ") { }"] : []];
  return endings.values().map(attempt).find(({ cursor }) => cursor.code?.ast) ??
    plain;
}

/**
 * Closes the calls that are left open on earlier lines, if there are any. Each `)`
 * takes the place of a white space, so that no offset moves.
 */
function withCallsClosed(
  file: TemplateFile,
  offset: number,
): TemplateFile | undefined {
  let at: number | undefined;
  walk(file.template.declarations, (node) => {
    if (node.kind !== "call" || !isUnclosed(file, node)) return;
    const { start } = node.list;
    const end = file.text.slice(start, offset).search(/ \{ *\n|\n/);
    if (end !== -1) at ??= start + end;
  });
  if (at === undefined) return;
  const closed = file.withEdit({ start: at, end: at + 1 }, ")");
  return withCallsClosed(closed, offset) ?? closed;
}

function isUnclosed({ text }: TemplateFile, { list }: Call): boolean {
  return text[list.end - 1] !== ")";
}

function isAtArgumentName({ nodes }: CursorContext, offset: number): boolean {
  const call = nodes.at(-1);
  return call?.kind === "call" &&
    call.arguments.some((item) => "name" in item && touches(item.name, offset));
}

/** The template with `added` put in at `at`, and the tree at `cursor`. */
export function inserted(
  original: TemplateFile,
  cursor: number,
  at: number,
  added: string,
): Repaired {
  const file = added
    ? original.withEdit({ start: at, end: at }, added)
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
