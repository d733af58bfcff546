/** Lists of nodes as statements. @module */
import {
  collapse,
  insideBlock,
  insideElement,
  resolveSpaces,
  type Surroundings,
} from "../analyze/mod.ts";
import {
  type Await,
  type Block,
  blocksOf,
  type BrokenBlock,
  type For,
  type Fragment,
  type If,
  type Match,
  type Node,
  ownCodeOf,
  type Value,
} from "../syntax/mod.ts";
import { textOf, unreachable } from "../source/mod.ts";
import { forBlock, ifBlock, matchBlock } from "./blocks.ts";
import type { Body } from "./body.ts";
import { call, lateParameters } from "./call.ts";
import { constant } from "./const.ts";
import { element } from "./element.ts";
import { quote } from "./output.ts";
import { expression } from "./typescript.ts";
import { awaitBlock, forAwaitBlock } from "./waits.ts";
import type { Generator } from "./generator.ts";
import { verbatim, xmlText } from "./verbatim.ts";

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
        const html = b.xml ? xmlText(prose) : prose;
        if (around.preformatted) return b.prose(html);
        return html.split(/[ \t\f]*\n[ \t\f\n]*/).forEach((line, i) => {
          if (i > 0) b.newLine();
          b.prose(i > 0 ? ` ${collapse(line)}` : collapse(line));
        });
      }
      case "space":
        if (!around.preformatted && textOf(text, node).includes("\n")) {
          b.newLine();
        }
        return b.markup(spaces.get(node) ?? "");
      case "verbatim":
        return verbatim(b, node);
      case "element":
        return element(b, node, insideElement(text, list, index, around));
      case "const":
        return scopes += constant(b, node);
      case "slot":
        return scopes += lateParameters(b, node);
      case "comment":
      case "nothing":
        return;
      case "value":
        return b.endStatement().map("statement", node, () => value(b, node));
      case "call":
        return b.endStatement().map(
          "statement",
          node,
          () => call(b, node, around),
        );
      default:
        b.out.map("statement", node, () => statement(b, node, around));
    }
  });
  if (scopes > 0) b.out.endScopes(scopes);
}

function statement(
  b: Body,
  node: If | For | Match | Await | Fragment | BrokenBlock,
  around: Surroundings,
): void {
  switch (node.kind) {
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
    default:
      unreachable(node);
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
  b.out.line("{");
  write();
  b.out.endScopes();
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

/** Writes `$.html(info, ($w) => { … })`: markup that is printed somewhere else. */
export function html(
  b: Body,
  body: Block,
  around: Surroundings,
  props?: string,
): void {
  const { g } = b;
  const out = b.out.open(`${g.$}.html(${b.info}, (${b.writerOf(body)}) => {`);
  // Read here, and not around the call, so that it sees what `Provide` has set.
  if (readsContext(g, body.nodes)) out.line(`const context = ${b.w}.context;`);
  block(b, body, around);
  b.out.close(props ? `}, ${props})` : "})");
}

/** Whether nodes read `context` themselves, and not just in the bodies of calls. */
function readsContext(g: Generator, nodes: readonly Node[]): boolean {
  const { contextReads } = g.analysis.outline;
  return contextReads.size > 0 && nodes.some((node) =>
    node.kind !== "slot" && (
      ownCodeOf(node).some((code) => contextReads.has(code)) ||
      (node.kind !== "call" && readsContext(
        g,
        node.kind === "element"
          ? node.nodes
          : blocksOf(node).flatMap((one) => one.nodes),
      ))
    )
  );
}

function value(b: Body, node: Value): void {
  const write = () =>
    b.g.out.map(
      node.raw ? "raw" : "value",
      node.expression,
      () => expression(b.g, node.expression, "text"),
    );
  if (!b.leading) {
    return node.raw ? b.call("raw", write) : b.tagged("print", write);
  }
  b.call("leading", () => {
    b.out.write(node.raw ? `${b.g.$}.raw(` : "");
    write().write(node.raw ? ")" : "");
  });
}
