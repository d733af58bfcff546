/** Lists that go on one line if they fit, and else one item to a line. @module */
import {
  type Doc,
  group,
  hardLine,
  hardLines,
  ifBroken,
  indent,
  line,
  softLine,
} from "./doc.ts";
import { breaksAfter, breaksBefore } from "./lines.ts";
import { type Bracketed, join, part, type Piece } from "./pieces.ts";

/** How a list is punctuated. */
export interface ListStyle {
  /** What follows each item, and the last when the list is broken. */
  separator?: string;
  /** The last item must not be followed by a separator. */
  bareEnd?: boolean;
  /** On one line, there is a space after the opener, or inside both brackets. */
  padding?: "start" | "both";
  /** One item to a line, even if they would fit on one. */
  broken?: boolean;
}

/** An item with its comments, or comments alone. */
export interface Entry {
  /** The item, and the comments that come before its separator. */
  pieces: Piece[];
  item: Piece | undefined;
  /** The comments that end the item's line. */
  trailing: Piece[];
}

/** Prints a list whose items are the parts. Its own separators are replaced. */
export function list(text: string, brackets: Bracketed, style: ListStyle): Doc {
  return group(
    listLines(text, brackets, style),
    style.broken && brackets.inner.length > 0,
  );
}

/** Like {@linkcode list}, but it breaks with the group around it. */
export function listLines(
  text: string,
  { open, inner, close }: Bracketed,
  { separator = "", bareEnd, padding }: ListStyle,
): Doc {
  const { opening, entries } = entriesOf(text, inner);
  if (opening.length + entries.length === 0) return [open.doc, close.doc];
  const last = entries.findLast(({ item }) => item);
  const rows = entries.map((entry, i) => {
    const { start } = entry.pieces[0];
    const blank = i > 0 && breaksBefore(text, start) > 1;
    return [
      blank ? hardLines(2) : i > 0 || padding ? line : softLine,
      join(text, entry.pieces),
      entry === last
        ? ifBroken(bareEnd ? "" : separator)
        : entry.item
        ? separator
        : "",
      trailingDoc(text, entry.trailing),
    ];
  });
  const tall = inner.some((piece) =>
    piece.kind === "comment" && !isInline(text, piece)
  );
  return [
    open.doc,
    indent([trailingDoc(text, opening), rows]),
    tall ? hardLine : padding === "both" ? line : softLine,
    close.doc,
  ];
}

/** Brackets whose content, but for the comments at its ends, is one item. */
export function asOneItem(
  brackets: Bracketed,
  print: (pieces: Piece[]) => Doc,
): Bracketed {
  const { inner } = brackets;
  const first = inner.findIndex(({ kind }) => kind !== "comment");
  const last = inner.findLastIndex(({ kind }) => kind !== "comment");
  if (first === -1) return brackets;
  const span = { start: inner[first].start, end: inner[last].end };
  const item = part(span, print(inner.slice(first, last + 1)));
  return { ...brackets, inner: inner.toSpliced(first, last + 1 - first, item) };
}

/** Gives each comment to an item. `opening` are those after the opener. */
export function entriesOf(
  text: string,
  pieces: readonly Piece[],
): { opening: Piece[]; entries: Entry[] } {
  const opener: Entry = { pieces: [], item: undefined, trailing: [] };
  const entries: Entry[] = [];
  let comments: Piece[] = [];
  const settleInline = () => {
    const last = entries.at(-1);
    if (!last || !comments.every((piece) => isInline(text, piece))) return;
    for (const comment of comments.splice(0)) last.pieces.push(comment);
  };
  const settleTrailing = () => {
    const count = trailingCount(text, comments);
    (entries.at(-1) ?? opener).trailing = comments.splice(0, count);
  };
  let separated = false;
  for (const piece of pieces) {
    if (piece.kind === "comment") comments.push(piece);
    else if (piece.kind === "token") {
      if (!separated) settleInline();
      separated = true;
    } else {
      settleTrailing();
      entries.push({ pieces: [...comments, piece], item: piece, trailing: [] });
      comments = [];
      separated = false;
    }
  }
  settleInline();
  settleTrailing();
  if (comments.length > 0) {
    entries.push({ pieces: comments, item: undefined, trailing: [] });
  }
  return { opening: opener.trailing, entries };
}

/** The comments that end a line, with the space before them. */
export function trailingDoc(text: string, comments: readonly Piece[]): Doc {
  return comments.length > 0 ? [" ", join(text, comments)] : "";
}

function trailingCount(text: string, comments: readonly Piece[]): number {
  for (const [i, { start, end, label }] of comments.entries()) {
    if (breaksBefore(text, start) > 0 || label.includes("\n")) break;
    if (breaksAfter(text, end) > 0 || end === text.length) return i + 1;
  }
  return 0;
}

function isInline(text: string, { start, end, label }: Piece): boolean {
  return breaksBefore(text, start) + breaksAfter(text, end) === 0 &&
    end < text.length && !label.includes("\n");
}
