/** Output whose line breaks are not chosen yet. `layout.ts` chooses. @module */

/** A string is written as it is, even where it holds line breaks. */
export type Doc = string | readonly Doc[] | Line | Box | Choice | LineSuffix;

/** A place for a line break. */
export interface Line {
  kind: "line";
  /** With its group, when the next item does not fit, or always. */
  when: "group" | "full" | "always";
  /** What stands here when the line is not broken. */
  flat: string;
  /** One more than the number of blank lines. */
  breaks: number;
}

/** Content laid out as the function of the same name as its `kind` describes. */
export interface Box {
  kind: "group" | "indent" | "flat" | "firm" | "if-broken";
  content: Doc;
  /** The content cannot be written on one line. */
  tall: boolean;
}

/** `first` if its first line fits, and otherwise `second`. */
export interface Choice {
  kind: "choice";
  first: Doc;
  second: Doc;
  tall: boolean;
}

/** A line comment. It ends its line, and its width is not counted. */
export interface LineSuffix {
  kind: "line-suffix";
  text: string;
}

function lineOf(when: Line["when"], flat: string, breaks = 1): Line {
  return { kind: "line", when, flat, breaks };
}

/** A space, or a line break if its group is broken. */
export const line: Line = lineOf("group", " ");

/** Nothing, or a line break if its group is broken. */
export const softLine: Line = lineOf("group", "");

/** A space, unless the item before or after it in its array needs the room. */
export const fillLine: Line = lineOf("full", " ");

/** A line break. Several in a row make one. */
export const hardLine: Line = lineOf("always", "");

/** So many line breaks. */
export function hardLines(breaks: number): Line {
  return lineOf("always", "", breaks);
}

/** Content whose lines are all broken unless the whole fits on one. */
export function group(content: Doc, broken = false): Box {
  return { kind: "group", content, tall: broken || isTall(content) };
}

/** Content whose new lines start one step further in. */
export function indent(content: Doc): Box {
  return { kind: "indent", content, tall: isTall(content) };
}

/** Content that stays on one line, however long. */
export function flat(content: Doc): Box {
  return { kind: "flat", content, tall: isTall(content) };
}

/** Content that breaks only once what comes before it on its line has. */
export function firm(content: Doc): Box {
  return { kind: "firm", content, tall: isTall(content) };
}

/** Text that is written only if its group is broken. */
export function ifBroken(content: string): Box {
  return { kind: "if-broken", content, tall: false };
}

/** Two ways to write the same thing, which agree when on one line. */
export function choice(first: Doc, second: Doc): Choice {
  return { kind: "choice", first, second, tall: isTall(first) };
}

/** Whether something must take more than one line. */
export function isTall(doc: Doc): boolean {
  if (typeof doc === "string") return doc.includes("\n");
  if (!("kind" in doc)) return doc.some(isTall);
  if (doc.kind === "line") return doc.when === "always";
  return doc.kind === "line-suffix" || doc.tall;
}
