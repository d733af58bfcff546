/** Markup in braces, and the constructs that have it. @module */
import { insideBlock, type Surroundings } from "../analyze/mod.ts";
import type {
  Argument,
  Arm,
  Await,
  Block,
  Call,
  For,
  Fragment,
  If,
  MarkupValue,
  Match,
  Slot,
  Spread,
} from "../syntax/mod.ts";
import type { Span } from "../source/mod.ts";
import { code, codes, pattern, row, templateSpacer, verbatim } from "./code.ts";
import { type Doc, group } from "./doc.ts";
import { list } from "./list.ts";
import { children } from "./markup.ts";
import { fold, join, joinHanging, part, type Piece, scan } from "./pieces.ts";

/** `{ markup }`, which breaks with the group around it. */
export function block(
  text: string,
  node: Block,
  outer: Surroundings,
): Piece {
  const content = children(text, node.nodes, insideBlock(outer));
  return part(node, ["{", content, "}"]);
}

/** A keyword with its head and clauses, whose blocks all break together. */
export function keywordBlock(
  text: string,
  node: If | For | Await | Slot | Fragment,
  around: Surroundings,
): Doc {
  const body = (found?: Block) => found && block(text, found, around);
  return group(row(text, node, partsOf(text, node, body)).doc);
}

function partsOf(
  text: string,
  node: If | For | Await | Slot | Fragment,
  body: (found?: Block) => Piece | undefined,
): (Piece | undefined)[] {
  switch (node.kind) {
    case "if":
      return node.branches.flatMap((branch) => [
        branch.pattern && pattern(text, branch.pattern),
        code(text, branch.test, "head"),
        body(branch.body),
      ]).concat(body(node.otherwise));
    case "for":
      return [
        code(text, node.pattern),
        code(text, node.iterable, "head"),
        body(node.body),
        body(node.otherwise),
      ];
    case "await":
      return [
        code(text, node.pattern),
        code(text, node.source, "head"),
        body(node.body),
        body(node.pending),
        ...codes(text, node.catch?.binding),
        body(node.catch?.body),
      ];
    case "slot":
      return [
        verbatim(text, node.name),
        node.parameters &&
        parenthesized(
          text,
          node.parameters,
          codes(text, ...node.parameters.items),
        ),
        body(node.body),
      ];
    case "fragment":
      return [
        node.value ? code(text, node.value, "head") : verbatim(text, node.name),
        body(node.body),
      ];
  }
}

/** A call's arguments or a slot's parameters. */
function parenthesized(text: string, span: Span, items: Piece[]): Piece {
  return fold(
    scan(text, span, items),
    "(",
    (brackets) => list(text, brackets, { separator: "," }),
  )[0];
}

/** `ruitl { … }`. The markup around the expression has no effect on its white space. */
export function markupValue(text: string, { body }: MarkupValue): Doc {
  return ["ruitl ", group(block(text, body, insideBlock()).doc)];
}

/** `match`, with one arm to a line and no commas. */
export function match(text: string, node: Match, around: Surroundings): Doc {
  const arms = node.arms.map((item) => arm(text, item, around));
  const pieces = fold(
    scan(text, node, [code(text, node.subject, "head"), ...arms]),
    "{",
    (brackets) => list(text, brackets, { broken: true }),
  );
  return join(text, pieces);
}

function arm(text: string, node: Arm, around: Surroundings): Piece {
  const { patterns, result } = node;
  const pieces = scan(text, node, [
    ...patterns.map((item) => pattern(text, item)),
    "nodes" in result
      ? part(result, group(block(text, result, around).doc))
      : code(text, result, "arm"),
  ]);
  const spare = pieces[0].label === "|" && pieces[1].kind !== "comment";
  return part(node, join(text, spare ? pieces.slice(1) : pieces));
}

/** `@Name(…)` and its body. */
export function call(text: string, node: Call, around: Surroundings): Doc {
  const items = node.arguments.map((item) => argument(text, item));
  const { doc } = parenthesized(text, node.list, items);
  const head = [
    text.slice(node.start, node.name.end),
    typeArguments(text, node),
    doc,
  ];
  if (!node.body) return head;
  return group([head, " ", block(text, node.body, around).doc]);
}

function typeArguments(text: string, { typeArguments: span }: Call): Doc {
  if (!span) return "";
  return fold(
    scan(text, span, codes(text, ...span.items)),
    "<",
    (brackets) => list(text, brackets, { separator: "," }),
  )[0].doc;
}

function argument(text: string, node: Argument | Spread): Piece {
  const value = node.kind === "spread" ? node.expression : node.value;
  const name = node.kind === "argument" && node.separator
    ? verbatim(text, node.name)
    : undefined;
  const pieces = scan(text, node, [name, code(text, value)]).map((piece) =>
    piece.label === "=" ? { ...piece, label: ":", doc: ":" } : piece
  );
  return part(node, joinHanging(text, pieces, templateSpacer));
}
