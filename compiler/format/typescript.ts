/**
 * TypeScript. Only white space, separators and missing semicolons are chosen
 * here: every other token is the author's, so no literal or parenthesis changes.
 *
 * @module
 */
import { textOf } from "../source/span.ts";
import { forEachChild, type TsNode } from "../typescript/nodes.ts";
import {
  choice,
  type Doc,
  flat,
  group,
  hardLine,
  ifBroken,
  indent,
  isTall,
  line,
  softLine,
} from "./doc.ts";
import { breaksAfter } from "./lines.ts";
import { asOneItem, list } from "./list.ts";
import {
  between,
  type Bracketed,
  fold,
  join,
  part,
  type Piece,
  scan,
} from "./pieces.ts";
import {
  continues,
  hugs,
  isLiteral,
  listStyleOf,
  needsSemicolon,
  spacerFor,
} from "./typescript_style.ts";

/** Where code stands. */
interface Place {
  text: string;
  /** The line must not be broken here, except inside brackets. */
  tied: boolean;
}

/** Prints a piece of code. If it is `tied`, lines break only inside brackets. */
export function typescript(text: string, node: TsNode, tied = false): Doc {
  return print({ text, tied }, node);
}

function print(place: Place, node: TsNode, parent?: TsNode): Doc {
  const { text } = place;
  if (isLiteral(node)) return textOf(text, node);
  const pieces = piecesOf(place, node);
  if (/^TS(?:TypeLiteral|InterfaceBody)$/.test(parent?.type ?? "")) {
    if (/^[,;]$/.test(pieces[pieces.length - 1].label)) pieces.pop();
  }
  const doc = arrange(place, node, pieces);
  const ended = text[node.end - 1] === ";";
  return !ended && needsSemicolon(node, parent) ? [doc, ";"] : doc;
}

/** The pieces of a node, with those of the operands that continue its chain. */
function piecesOf(place: Place, node: TsNode): Piece[] {
  const { text } = place;
  const children = childrenOf(node);
  const chained = children.find((child) => continues(node, child));
  const labelled = children.map((child) => part(child, "", child.type));
  const nodes = new Map(labelled.map((piece, i) => [piece, children[i]]));
  const printed = (at: Place, piece: Piece): Piece => {
    const child = nodes.get(piece);
    return child ? { ...piece, doc: print(at, child, node) } : piece;
  };
  const openers = node.type.startsWith("TSTypeParameter") ? "<" : "([{";
  const free = { text, tied: false };
  return fold(scan(text, node, labelled), openers, (brackets) => {
    const inner = brackets.inner.map((piece) => printed(free, piece));
    const last = brackets.inner.findLast((piece) => nodes.has(piece));
    return enclose(text, node, { ...brackets, inner }, last && nodes.get(last));
  }).flatMap((piece) =>
    chained && nodes.get(piece) === chained
      ? piecesOf(place, chained)
      : printed(place, piece)
  );
}

/** In source order. Of two that overlap, as a shorthand's do, the wider. */
function childrenOf(node: TsNode): TsNode[] {
  const all: TsNode[] = [];
  forEachChild(node, (child) => {
    all.push(child);
    if (child.type !== "FunctionExpression") return;
    // A method's type parameters belong to its function, but come before it.
    forEachChild(child, (inner) => inner.end <= child.start && all.push(inner));
  });
  let at = node.start;
  return all.sort((a, b) => a.start - b.start || b.end - a.end).filter(
    ({ start, end }) => start >= at && end <= node.end && (at = end) > start,
  );
}

function enclose(
  text: string,
  node: TsNode,
  brackets: Bracketed,
  last: TsNode | undefined,
): Doc {
  const { open, inner, close } = brackets;
  const style = listStyleOf(node, open.label, last);
  const hugged = last && hugs(last) &&
    inner.every(({ kind }) => kind !== "comment");
  if (!style) {
    const one = asOneItem(brackets, (pieces) => {
      const folded = fold(
        pieces,
        "([",
        (pair) => enclose(text, node, pair, undefined),
      );
      return join(text, folded, spacerFor(text, node));
    });
    const padding = open.label === "{" ? "both" : undefined;
    return inner.length === 1 && (hugged || open.label === "[")
      ? [open.doc, join(text, inner), close.doc]
      : list(text, one, { padding });
  }
  const kept = "[{".includes(open.label) && breaksAfter(text, open.end) > 0;
  const plain = list(text, brackets, { broken: kept, ...style });
  if (!hugged || open.label !== "(") return plain;
  const items = inner.filter(({ kind }) => kind === "part");
  const head = items.slice(0, -1).map(({ doc }) => [doc, ", "]);
  const hug = [open.doc, flat(head), items[items.length - 1].doc, close.doc];
  return isTall(head) ? plain : choice(hug, plain);
}

/** Puts a node's pieces in a row, with the places where it may be broken. */
function arrange({ text, tied }: Place, node: TsNode, pieces: Piece[]): Doc {
  const spacer = spacerFor(text, node);
  const row = (breakAt: (before: Piece, after: Piece) => Doc | false) => {
    const gap = (before: Piece, after: Piece) =>
      !tied && breakAt(before, after) || spacer(before, after);
    const first = pieces.findIndex((piece, i) =>
      i > 0 && typeof between(text, pieces[i - 1], piece, gap) !== "string"
    );
    const docs = join(text, pieces, gap);
    if (first === -1) return docs;
    return group([docs.slice(0, first), indent(docs.slice(first))]);
  };
  switch (node.type as string) {
    case "BinaryExpression":
    case "LogicalExpression":
    case "TSIntersectionType":
      return row((before, after) =>
        before.kind === "token" && before !== pieces[0] &&
        !/^(?:Object|Array)Expression$|^TSTypeLiteral$/.test(after.label) &&
        line
      );
    case "ConditionalExpression":
    case "TSConditionalType":
      return row((_, { label }) => (label === "?" || label === ":") && line);
    case "CallExpression":
    case "MemberExpression":
      return row((before, { label }) =>
        before.label === "()" && /^\??\.$/.test(label) && isChain(pieces) &&
        softLine
      );
    case "ArrowFunctionExpression":
      return hugs(node) ? join(text, pieces, spacer) : arrow();
    case "TSUnionType":
      return tied ? join(text, pieces) : union(text, pieces);
    case "SwitchCase":
      return row((before, after) =>
        after.kind === "part" && before.label !== "case" &&
        after.label !== "BlockStatement" && hardLine
      );
    default:
      return join(text, pieces, spacer);
  }

  function arrow(): Doc {
    const body = pieces.length - 1;
    const docs = join(
      text,
      pieces,
      (before, after) =>
        !tied && after === pieces[body] ? line : spacer(before, after),
    );
    return [docs.slice(0, body), group(indent(docs[body]))];
  }
}

/** Whether there is a second call to put on a line of its own. */
function isChain(pieces: readonly Piece[]): boolean {
  const isCall = ({ label }: Piece) => label === "()";
  return pieces.findIndex(isCall) < pieces.findLastIndex(isCall);
}

function union(text: string, pieces: Piece[]): Doc {
  const several = pieces.filter(({ kind }) => kind === "part").length > 1;
  if (!several) return join(text, pieces);
  const members = pieces[0].label === "|" ? pieces.slice(1) : pieces;
  const docs = join(
    text,
    members,
    (_, { label }) => label === "|" ? line : " ",
  );
  return group(indent([softLine, ifBroken("| "), docs]));
}
