/** Finishes what is half typed, so that it has a tree and types. @module */
import type { Span } from "@ruitl/compiler";
import { TemplateFile } from "../workspace/template_file.ts";
import { lineBefore, wordAt } from "../workspace/text.ts";
import { type Place, placeAt } from "./cursor.ts";

/** Stands where a name is about to be typed. No real name is like it. */
export const PLACEHOLDER = "x_x_";

const CLOSERS = ["}", ")", ")}", "]}", '"', '")', '"}', "`}", "}`}", "))"];
const HEAD = /(?:^|[{}>])\s*(?:(?:else )?if|for|match|await) [^{}]*$/;

/** A version of a template with something put in at the cursor. */
export interface Probe {
  file: TemplateFile;
  place: Place;
  /** Where a span around the cursor is in the template as it was. */
  restore(span: Span): Span;
}

/** Puts in a name if the cursor has none, and then whatever lets it parse. */
export function probeAt(file: TemplateFile, offset: number): Probe {
  const word = wordAt(file.text, offset);
  const isBare = word.start === word.end;
  const attempt = (ending: string) =>
    inserted(file, offset, word.end, (isBare ? PLACEHOLDER : "") + ending);
  const plain = attempt("");
  const { code } = plain.place;
  if (code?.ast) return plain;
  const isHead = HEAD.test(lineBefore(file.text, offset));
  const endings = [...code ? CLOSERS : [], ...isHead ? [" { }", ") { }"] : []];
  return endings.values().map(attempt).find(({ place }) => place.code?.ast) ??
    plain;
}

function inserted(
  original: TemplateFile,
  cursor: number,
  at: number,
  added: string,
): Probe {
  const { path, uri, text } = original;
  const file = added
    ? new TemplateFile(path, uri, text.slice(0, at) + added + text.slice(at))
    : original;
  const back = (offset: number) =>
    offset <= at ? offset : Math.max(at, offset - added.length);
  return {
    file,
    // One further on, the cursor is in the placeholder and not before it.
    place: placeAt(file, added.startsWith(PLACEHOLDER) ? cursor + 1 : cursor),
    restore: ({ start, end }) => ({ start: back(start), end: back(end) }),
  };
}
