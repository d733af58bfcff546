/**
 * Splits a construct into a row of pieces. Its children are "parts", and the
 * source between them gives tokens and comments. The formatter prints from this
 * row instead of from the tree, so a comment is kept wherever it stands.
 *
 * @module
 */
import { type Span, textOf } from "../source/mod.ts";
import { commentDoc } from "./comment.ts";
import { type Doc, hardLines, indent } from "./doc.ts";
import { ignoresNext } from "./ignore.ts";
import { breaksAfter, breaksBefore } from "./lines.ts";

/** A stretch of source, and how it is printed. */
export interface Piece extends Span {
  kind: "token" | "comment" | "part";
  /** A token's text; for a part, its node's type or its pair of brackets. */
  label: string;
  doc: Doc;
}

/** What goes between two neighbours that are not comments. */
export type Spacer = (before: Piece, after: Piece) => Doc;

/** A pair of brackets and what is between them. */
export interface Bracketed {
  open: Piece;
  inner: Piece[];
  close: Piece;
}

const TOKEN = new RegExp(
  [
    /(\/\/[^\n]*|\/\*[^]*?\*\/)/,
    /(?:[\p{ID_Continue}$#]|\\u\{\w+\}|\\)+/u,
    /\.\.\.|\?\.|=>|\+\+|--/,
    /(?:>>>?|<<|\*\*|&&|\|\||\?\?|[-+*/%&|^<>]|[=!]=?)=?|\S/,
  ].map(({ source }) => source).join("|"),
  "gu",
);

const CLOSERS: ReadonlyMap<string, string> = new Map(
  ["()", "[]", "{}", "<>"].map(([open, close]) => [open, close]),
);

/** A part that has been printed already. */
export function part({ start, end }: Span, doc: Doc, label = ""): Piece {
  return { kind: "part", start, end, label, doc };
}

/** The pieces of a span. `parts` are in source order; absent ones are left out. */
export function scan(
  text: string,
  span: Span,
  parts: readonly (Piece | undefined)[],
): Piece[] {
  const pieces: Piece[] = [];
  let at = span.start;
  const scanTo = (limit: number) => {
    if (limit <= at) return;
    for (const match of text.slice(at, limit).matchAll(TOKEN)) {
      const [label, comment] = match;
      const start = at + match.index;
      const end = start + label.length;
      const doc = comment ? commentDoc(text, { start, end }) : label;
      const kind = comment ? "comment" : "token";
      pieces.push({ kind, start, end, label, doc });
    }
  };
  for (const next of parts) {
    if (!next) continue;
    scanTo(next.start);
    pieces.push(
      isIgnored(pieces) ? { ...next, doc: textOf(text, next) } : next,
    );
    at = next.end;
  }
  scanTo(span.end);
  return pieces;
}

/** Whether the comments that end a row ask to leave the next part alone. */
function isIgnored(pieces: readonly Piece[]): boolean {
  for (let i = pieces.length - 1; pieces[i]?.kind === "comment"; i--) {
    if (ignoresNext(pieces[i].label)) return true;
  }
  return false;
}

/** Makes one part of each outermost pair of the brackets in `openers`. */
export function fold(
  pieces: readonly Piece[],
  openers: string,
  print: (brackets: Bracketed) => Doc,
): Piece[] {
  const folded: Piece[] = [];
  for (let i = 0; i < pieces.length; i++) {
    const open = pieces[i];
    const closer = open.kind === "token" && openers.includes(open.label) &&
      CLOSERS.get(open.label);
    if (!closer) {
      folded.push(open);
      continue;
    }
    const first = i + 1;
    for (let depth = 1; depth > 0 && i < pieces.length - 1;) {
      const { label } = pieces[++i];
      depth += label === open.label ? 1 : label === closer ? -1 : 0;
    }
    const close = pieces[i];
    const doc = print({ open, inner: pieces.slice(first, i), close });
    const span = { start: open.start, end: close.end };
    folded.push(part(span, doc, open.label + closer));
  }
  return folded;
}

/** One space, except beside punctuation that never has one. */
export function spaced(before: Piece, after: Piece): string {
  return /^(?:[([.@]|\?\.|\.\.\.)$/.test(before.label) ||
      /^(?:[)\].,;]|\?\.)$/.test(after.label)
    ? ""
    : " ";
}

/** Prints pieces in a row. The line breaks beside a comment are the author's. */
export function join(
  text: string,
  pieces: readonly Piece[],
  spacer: Spacer = spaced,
): Doc[] {
  return pieces.map((piece, i) =>
    i === 0
      ? piece.doc
      : [between(text, pieces[i - 1], piece, spacer), piece.doc]
  );
}

/** Like {@linkcode join}, but a value that a comment pushes down is indented. */
export function joinHanging(
  text: string,
  pieces: readonly Piece[],
  spacer: Spacer,
): Doc[] {
  const docs = join(text, pieces, spacer);
  let first = 0;
  pieces.forEach((piece, i) => {
    if (piece.kind === "comment") return;
    const start = first;
    first = i + 1;
    if (start === i || !/^(?:=|:|=>)$/.test(pieces[start - 1]?.label)) return;
    const last = pieces[i - 1];
    const gap = between(text, last, piece);
    for (let at = start; at < i; at++) docs[at] = indent(docs[at]);
    if (piece.label !== "TSUnionType") {
      if (typeof gap !== "string") docs[i] = indent(docs[i]);
      return;
    }
    // A union indents itself, and starts a line if it has to.
    const inline = last.label.startsWith("/*") &&
      !breaksBefore(text, last.start);
    docs[i] = [
      inline ? " " : indent(hardLines(breaksAfter(text, last.end) || 1)),
      piece.doc,
    ];
  });
  return docs;
}

/** What `join` puts between two neighbours. */
export function between(
  text: string,
  before: Piece,
  after: Piece,
  spacer: Spacer = spaced,
): Doc {
  if (before.kind !== "comment" && after.kind !== "comment") {
    return spacer(before, after);
  }
  // A separator that has been left out may stand between the two.
  const breaks = breaksBefore(text, after.start) ||
    (before.kind === "comment"
      ? Math.min(breaksAfter(text, before.end), 1)
      : 0);
  return breaks > 0 ? hardLines(breaks) : spaced(before, after);
}
