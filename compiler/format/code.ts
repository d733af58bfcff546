/** Code in a template: expressions, and the heads and lists around them. @module */
import type { Expression, IfExpression, Pattern } from "../syntax/mod.ts";
import { type Span, textOf } from "../source/mod.ts";
import { type Doc, group, indent } from "./doc.ts";
import { listLines } from "./list.ts";
import {
  between,
  fold,
  join,
  joinHanging,
  part,
  type Piece,
  scan,
  spaced,
} from "./pieces.ts";
import { typescript } from "./typescript.ts";
import type { Setting } from "./typescript_lines.ts";

/** Code as a part. */
export function code(
  text: string,
  node: Expression,
  setting: Setting = "free",
): Piece {
  if (node.kind === "if-expression") {
    return part(node, group(ifExpression(text, node, setting)));
  }
  const { ast } = node;
  return part(
    node,
    ast ? typescript(text, ast, setting) : textOf(text, node),
    ast?.type,
  );
}

/** Those of the pieces of code that are present, as parts. */
export function codes(
  text: string,
  ...nodes: (Expression | undefined)[]
): Piece[] {
  return nodes.flatMap((node) => node ? code(text, node) : []);
}

/** A part that is printed as it was written. */
export function verbatim(text: string, span: Span): Piece {
  return part(span, textOf(text, span));
}

/** Prints the template's own syntax around some parts, in one row. */
export function row(
  text: string,
  span: Span,
  parts: readonly (Piece | undefined)[],
): Piece {
  return part(span, joinHanging(text, scan(text, span, parts), templateSpacer));
}

/** The spacing of the template's own syntax. */
export function templateSpacer(before: Piece, after: Piece): Doc {
  const close = /^(?:[:?(]|\(\)|<>)$/.test(after.label);
  return close ? "" : spaced(before, after);
}

/** A pattern of `match` or `if let`. */
export function pattern(text: string, node: Pattern): Piece {
  return "binding" in node
    ? row(text, node, [code(text, node.binding)])
    : verbatim(text, node);
}

/**
 * `{…}` with no white space inside the braces, where it could turn a value
 * into a block. Without an expression, the braces hold only comments.
 */
export function braced(text: string, span: Span, node?: Expression): Doc {
  const pieces = scan(text, span, codes(text, node));
  const docs = pieces.map((piece, i) => {
    if (i === 0) return piece.doc;
    const gap = between(text, pieces[i - 1], piece, () => "");
    const edge = i === 1 || i === pieces.length - 1;
    return [edge && gap === " " ? "" : gap, piece.doc];
  });
  const hangs = pieces.some(({ kind }) => kind === "comment");
  return hangs ? [indent(docs.slice(0, -1)), docs.slice(-1)] : docs;
}

function ifExpression(
  text: string,
  node: IfExpression,
  setting: Setting,
): Doc {
  const { test, consequent, alternate } = node;
  const chained = alternate?.kind === "if-expression" &&
    alternate.end === node.end;
  const parts = [
    code(text, test, setting),
    code(text, consequent),
    chained
      ? part(alternate, ifExpression(text, alternate, setting))
      : alternate && code(text, alternate),
  ];
  const pieces = fold(
    scan(text, node, parts),
    "{",
    (brackets) => listLines(text, brackets, { padding: "both" }),
  );
  return join(text, pieces);
}
