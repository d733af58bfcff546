/** Where TypeScript may be broken, apart from inside brackets. @module */
import type { TsNode } from "../typescript/mod.ts";
import {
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
 * - `parentheses`: it is alone in parentheses, which have indented it already.
 */
export type Setting = "free" | "head" | "arm" | "parentheses";

/** The source, and where in it the code stands. */
export interface PrintContext {
  text: string;
  setting: Setting;
}

/** Gives the line break that may stand between two pieces, if any. */
type Breaker = (before: Piece, after: Piece) => Doc | false;

const OPERATION = /^(?:Binary|Logical)Expression$|^TSIntersectionType$/;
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
  const pieces = withoutLeadingOperator(node, all);
  if (node.type === "IfStatement") {
    return join(text, pieces, elseSpacer(spacer));
  }
  const breaker = setting !== "arm" && breakerFor(node, pieces);
  if (!breaker) return joinHanging(text, pieces, spacer);

  const gap: Spacer = (before, after) =>
    breaker(before, after) || spacer(before, after);
  const docs = join(text, pieces, gap);
  if (node.type === "TSUnionType") {
    return group(indent([softLine, ifBroken("| "), docs]));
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
      return pieces[0].kind === "part" &&
        ((_, { label }) => label === "|" && line);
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

function elseSpacer(spacer: Spacer): Spacer {
  return (before, after) =>
    after.label === "else" && before.label !== "BlockStatement"
      ? hardLine
      : spacer(before, after);
}
