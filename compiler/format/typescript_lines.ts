/** Where TypeScript may be broken, apart from inside brackets. @module */
import type { TsNode } from "../typescript/mod.ts";
import {
  choice,
  type Doc,
  group,
  hardLine,
  ifBroken,
  indent,
  isTall,
  line,
  softLine,
} from "./doc.ts";
import {
  between,
  join,
  joinHanging,
  type Piece,
  type Spacer,
} from "./pieces.ts";
import { hugs, spacerFor } from "./typescript_style.ts";

/**
 * What surrounds a piece of code, which limits how it may be broken.
 *
 * - `head`: the head of a block. Further lines are indented twice, so that they
 *   do not look like the body.
 * - `arm`: a `match` arm. It ends with its line, so it breaks only in brackets.
 * - `parentheses`: it has lines of its own inside brackets, which have indented it
 *   already.
 */
export type Setting = "free" | "head" | "arm" | "parentheses";

/** The source, and where in it the code stands. */
export interface PrintContext {
  text: string;
  setting: Setting;
}

/** Gives the line break that may stand between two pieces, if any. */
type Breaker = (before: Piece, after: Piece) => Doc | false;

const OPERATION = /^(?:Binary|Logical)Expression$/;
const TYPE_LIST = /^TS(?:Union|Intersection)Type$/;
const HAS_BODY = /^(?:If|For|ForIn|ForOf|While)Statement$/;
const BRACKETED =
  /^(?:ObjectExpression|ArrayExpression|TSTypeLiteral|MarkupValue)$/;

/** Puts a node's pieces in a row, with the places where it may be broken. */
export function arrange(
  context: PrintContext,
  node: TsNode,
  all: Piece[],
): Doc {
  const { text, setting } = context;
  const spacer = spacerFor(text, node);
  if (HAS_BODY.test(node.type)) return withBodies(text, node, all, spacer);
  const pieces = withoutLeadingOperator(node, all);
  const breaker = setting !== "arm" && breakerFor(node, pieces);
  if (!breaker) return joinHanging(text, pieces, spacer);

  const gap: Spacer = (before, after) =>
    breaker(before, after) || spacer(before, after);
  const docs = join(text, pieces, gap);
  if (TYPE_LIST.test(node.type)) {
    const rows = [ifBroken(node.type === "TSUnionType" ? "| " : "& "), docs];
    const broken = group(
      setting === "parentheses" ? rows : indent([softLine, rows]),
    );
    return breaksInObject(text, pieces)
      ? choice(join(text, pieces, spacer), broken)
      : broken;
  }
  if (setting === "parentheses" && OPERATION.test(node.type)) {
    return group(docs);
  }
  const first = pieces.findIndex((piece, i) =>
    i > 0 && typeof between(text, pieces[i - 1], piece, gap) !== "string"
  );
  if (first === -1) return docs;
  const [head, rest] = [docs.slice(0, first), indent(docs.slice(first))];
  const tail = setting === "head" ? indent(rest) : rest;
  return node.type === "ArrowFunctionExpression"
    ? [head, group(tail)]
    : group([head, tail]);
}

function breakerFor(node: TsNode, pieces: readonly Piece[]): Breaker | false {
  if (OPERATION.test(node.type)) {
    return (before, after) =>
      before.kind === "token" && before !== pieces[0] &&
      !BRACKETED.test(after.label) && line;
  }
  switch (node.type as string) {
    case "ConditionalExpression":
    case "TSConditionalType":
      return (_, { label }) => (label === "?" || label === ":") && line;
    case "TSUnionType":
    case "TSIntersectionType":
      return pieces[0].kind === "part" &&
        ((_, { label }) => (label === "|" || label === "&") && line);
    case "CallExpression":
    case "MemberExpression":
      return isChain(pieces) &&
        ((before, { label }) =>
          before.label === "()" && /^\??\.$/.test(label) && softLine);
    case "ArrowFunctionExpression":
      return !hugs(node) && (({ label }) => label === "=>" && line);
    case "VariableDeclarator":
      return (before, after) =>
        before.label === "=" && /^(?:Template)?Literal$/.test(after.label) &&
        !isTall(after.doc) && line;
    case "SwitchCase":
      return (before, after) =>
        after.kind === "part" && before.label !== "case" &&
        after.label !== "BlockStatement" && hardLine;
    default:
      return false;
  }
}

/** Whether a union or an intersection breaks inside its one object, as `Base & { … }` does. */
function breaksInObject(text: string, pieces: readonly Piece[]): boolean {
  const members = pieces.filter(({ kind }) => kind !== "token");
  const objects = members.filter(({ label }) => label === "TSTypeLiteral");
  return objects.length === 1 &&
    (members.length === 2 || objects[0] === members.at(-1)) &&
    members.every(({ kind }) => kind === "part") &&
    !text.slice(members[0].end, members[1].start).includes("\n");
}

/** Whether calls go one to a line when they do not fit on one. */
function isChain(pieces: readonly Piece[]): boolean {
  const calls = pieces.filter(({ label }) => label === "()");
  return calls.length > 2 || (calls.length === 2 && !isTall(calls[1].doc));
}

/** The `|` of `| A | B` depends on the layout. That of `&str` does not. */
function withoutLeadingOperator(node: TsNode, pieces: Piece[]): Piece[] {
  const spare = "types" in node && node.types.length > 1 &&
    pieces[0].kind === "token" && pieces[1].kind === "part";
  return spare ? pieces.slice(1) : pieces;
}

/** An `if` or a loop. A body without braces moves to the next line before it breaks. */
function withBodies(
  text: string,
  node: TsNode,
  all: Piece[],
  spacer: Spacer,
): Doc {
  const bodies = new Set<Piece>();
  const pieces = all.map((piece, i) => {
    const before = all[i - 1];
    const isBare = /^(?!Block|Empty)\w+Statement$/.test(piece.label) &&
      piece.kind === "part" && before.kind !== "comment" &&
      !(before.label === "else" && piece.label === "IfStatement");
    if (!isBare) return piece;
    const body = { ...piece, doc: group(indent([line, piece.doc])) };
    bodies.add(body);
    return body;
  });
  const gap: Spacer = (before, after) =>
    bodies.has(after) ? "" : spacer(before, after);
  return node.type === "IfStatement"
    ? join(text, pieces, elseSpacer(gap))
    : joinHanging(text, pieces, gap);
}

function elseSpacer(spacer: Spacer): Spacer {
  return (before, after) =>
    after.label === "else" && before.label !== "BlockStatement"
      ? hardLine
      : spacer(before, after);
}
