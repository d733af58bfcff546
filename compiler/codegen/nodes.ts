/** Lists of nodes as statements. @module */
import {
  collapse,
  insideBlock,
  insideElement,
  resolveSpaces,
  type Surroundings,
} from "../analyze/whitespace.ts";
import type { Block, Node, Value } from "../syntax/ast.ts";
import { textOf } from "../source/span.ts";
import { forBlock, ifBlock, matchBlock } from "./blocks.ts";
import type { Body } from "./body.ts";
import { call } from "./call.ts";
import { constant } from "./const.ts";
import { element } from "./element.ts";
import { quote } from "./output.ts";
import { expression } from "./typescript.ts";
import { awaitBlock, forAwaitBlock } from "./waits.ts";

/** Writes nodes. The caller has opened a scope if they declare constants. */
export function nodes(
  b: Body,
  list: readonly Node[],
  around: Surroundings,
): void {
  const { text } = b.g.analysis;
  const spaces = resolveSpaces(text, list, around);
  let scopes = 0;
  list.forEach((node, index) => {
    switch (node.kind) {
      case "text": {
        const prose = textOf(text, node);
        return b.prose(around.preformatted ? prose : collapse(prose));
      }
      case "space":
        return spaces.has(node) && b.markup(spaces.get(node) ?? "");
      case "verbatim":
        return b.markup(textOf(text, node));
      case "element":
        return element(b, node, insideElement(text, list, index, around));
      case "const":
        return scopes += constant(b, node);
      case "comment":
      case "nothing":
      case "slot":
        return;
      default:
        b.out.map("statement", node, () => statement(b, node, around));
    }
  });
  for (; scopes > 0; scopes--) b.out.close("}").line();
}

function statement(b: Body, node: Node, around: Surroundings): void {
  switch (node.kind) {
    case "value":
      return value(b, node);
    case "call":
      return call(b, node, around);
    case "if":
      return ifBlock(b, node, around);
    case "for":
      return (node.awaits ? forAwaitBlock : forBlock)(b, node, around);
    case "match":
      return matchBlock(b, node, around);
    case "await":
      return awaitBlock(b, node, around);
    case "fragment":
      b.call(
        "startFragment",
        () => b.out.map("name", node.name, quote(node.name.text)),
      );
      scoped(b, node.body.nodes, () => block(b, node.body, around));
      return b.call("endFragment");
    case "broken-block":
      return scoped(b, node.body.nodes, () => block(b, node.body, around));
  }
}

/** Writes a block's nodes. It may not run, so what follows may still be first. */
export function block(b: Body, body: Block, around: Surroundings): void {
  const { leading } = b;
  nodes(b, body.nodes, insideBlock(around));
  b.leading = leading;
}

/** Puts braces around what `write` writes, if the nodes declare constants. */
export function scoped(
  b: Body,
  list: readonly Node[],
  write: () => void,
): void {
  if (!list.some(({ kind }) => kind === "const")) return write();
  b.out.open("{");
  write();
  b.out.close("}").line();
}

/** Writes `($w, …) => { … }`, with no line end after it. */
export function closure(
  b: Body,
  body: Block,
  around: Surroundings,
  parameters?: () => void,
): void {
  const out = b.out.write(`(${b.writerOf(body)}`);
  parameters?.();
  out.open(") => {");
  block(b, body, around);
  b.out.close("}");
}

function value(b: Body, node: Value): void {
  const write = () =>
    b.out.map(
      node.raw ? "raw" : "value",
      node.expression,
      () => expression(b.g, node.expression, "text"),
    );
  if (!b.leading) return b.call(node.raw ? "raw" : "text", write);
  b.call("leading", () => {
    b.out.write(node.raw ? `${b.g.$}.raw(` : "");
    write().write(node.raw ? ")" : "");
  });
}
