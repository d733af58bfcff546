/**
 * TypeScript. Only white space, separators and missing semicolons are chosen
 * here: every other token is the author's, so no literal or parenthesis changes.
 *
 * @module
 */
import { textOf } from "../source/mod.ts";
import type { MarkupValue } from "../syntax/mod.ts";
import { forEachChild, type TsNode } from "../typescript/mod.ts";
import { markupValue } from "./blocks.ts";
import { choice, type Doc, firm, flat, isTall } from "./doc.ts";
import { breaksAfter } from "./lines.ts";
import { asOneItem, list } from "./list.ts";
import {
  type Bracketed,
  fold,
  join,
  part,
  type Piece,
  scan,
} from "./pieces.ts";
import {
  arrange,
  type PrintContext,
  type Setting,
} from "./typescript_lines.ts";
import {
  continues,
  hugs,
  isLiteral,
  listStyleOf,
  needsSemicolon,
  spacerFor,
} from "./typescript_style.ts";

/** Prints a piece of code. */
export function typescript(
  text: string,
  node: TsNode,
  setting: Setting = "free",
): Doc {
  return print({ text, setting }, node);
}

function print(context: PrintContext, node: TsNode, parent?: TsNode): Doc {
  const { text } = context;
  if (isLiteral(node)) return textOf(text, node);
  if (node.type === "MarkupValue") {
    return markupValue(text, node as MarkupValue);
  }
  const pieces = piecesOf(context, node);
  const doc = arrange(context, node, pieces);
  // Parameters are broken sooner than the type that follows them.
  if (parent && "returnType" in parent && parent.returnType === node) {
    return firm(doc);
  }
  const ended = text[node.end - 1] === ";";
  return !ended && needsSemicolon(node, parent) ? [doc, ";"] : doc;
}

/** The pieces of a node, with those of the operands that continue its chain. */
function piecesOf(context: PrintContext, node: TsNode): Piece[] {
  const { text } = context;
  const members = /^TS(?:TypeLiteral|InterfaceBody)$/.test(node.type);
  const children = childrenOf(node)
    .map((child) => members ? withoutSeparator(text, child) : child);
  const chained = children.find((child) => continues(node, child));
  const labelled = children.map((child) => part(child, "", child.type));
  const nodes = new Map(labelled.map((piece, i) => [piece, children[i]]));
  const printed = (at: PrintContext, piece: Piece): Piece => {
    const child = nodes.get(piece);
    return child ? { ...piece, doc: print(at, child, node) } : piece;
  };
  const openers = node.type.startsWith("TSTypeParameter") ? "<" : "([{";
  const free: PrintContext = { text, setting: "free" };
  const operand = context.setting === "arm" || node.type === "ChainExpression"
    ? context
    : free;
  return fold(scan(text, node, labelled), openers, (brackets) => {
    const alone =
      /^TS(?:TypeParameterInstantiation|TupleType)$/.test(node.type) ||
      (brackets.open.label === "(" && !listStyleOf(node, "(", undefined));
    const within: PrintContext = alone
      ? { text, setting: "parentheses" }
      : free;
    const inner = brackets.inner.map((piece) => printed(within, piece));
    const last = brackets.inner.findLast((piece) => nodes.has(piece));
    return enclose(text, node, { ...brackets, inner }, last && nodes.get(last));
  }).flatMap((piece) =>
    chained && nodes.get(piece) === chained
      ? piecesOf(context, chained)
      : printed(operand, piece)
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

/** A type's member includes its `,` or `;`, which is its list's to write. */
function withoutSeparator(text: string, member: TsNode): TsNode {
  const parts = childrenOf(member).map((child) => part(child, ""));
  const last = scan(text, member, parts).findLast(({ kind, label }) =>
    kind !== "comment" && label !== "," && label !== ";"
  );
  return { ...member, end: last?.end ?? member.end };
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
    return inner.length === 1 && last && (hugged || open.label === "[")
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
