/** Lists of nodes as operations. @module */
import {
  collapse,
  insideBlock,
  insideElement,
  namesBoundBy,
  resolveSpaces,
  type Surroundings,
} from "../analyze/mod.ts";
import {
  type Body,
  type Closure,
  data,
  NEW_LINE,
  type Operand,
  type Operation,
  put,
  run,
  runtimeCall,
  scope,
  standingFor,
  userValue,
} from "../ir/mod.ts";
import { textOf, unreachable } from "../source/mod.ts";
import {
  blocksOf,
  type Const,
  isBlank,
  type Node,
  ownCodeOf,
  type Value,
} from "../syntax/mod.ts";
import { forBlock, ifBlock, matchBlock } from "./blocks.ts";
import { call } from "./call.ts";
import { element } from "./element.ts";
import type { Lowering } from "./lowering.ts";
import { verbatim, xmlText } from "./verbatim.ts";
import { awaitBlock, forAwaitBlock } from "./waits.ts";

/** Lowers nodes. The caller gives them a scope if they declare constants. */
export function nodes(
  l: Lowering,
  list: readonly Node[],
  around: Surroundings,
): Operation[] {
  const { text } = l.analysis;
  const spaces = resolveSpaces(text, list, around);
  const inner = ({ nodes }: { nodes: Node[] }) => block(l, nodes, around);
  return list.flatMap((node, index): Operation | Operation[] => {
    switch (node.kind) {
      case "text":
        return prose(l, textOf(text, node), around);
      case "space": {
        const html = l.html(spaces.get(node) ?? "");
        const breaks = !around.preformatted &&
          textOf(text, node).includes("\n");
        return breaks ? [NEW_LINE, html] : html;
      }
      case "verbatim":
        return verbatim(l, node);
      case "element":
        return element(l, node, insideElement(text, list, index, around));
      case "const":
        return constant(l, node);
      case "value":
        return { ...value(l, node), source: node };
      case "call":
        return {
          ...printed(l, "putHtml", call(l, node, around)),
          source: node,
        };
      case "if":
        return isBlank(node) ? [] : ifBlock(node, inner);
      case "match":
        return isBlank(node) ? [] : matchBlock(node, inner);
      case "for":
        return node.awaits
          ? forAwaitBlock(l, node, inner)
          : forBlock(node, inner);
      case "await":
        return awaitBlock(l, node, inner);
      case "fragment":
        return [
          run(
            "writer",
            "startFragment",
            node.value
              ? userValue(node.value)
              : standingFor("name", node.name, data(node.name.text)),
          ),
          ...scoped(inner(node.body).operations),
          run("writer", "endFragment"),
        ];
      case "broken-block":
        return scoped(inner(node.body).operations);
      case "slot":
      case "comment":
      case "nothing":
        return [];
      default:
        unreachable(node);
    }
  });
}

/** Lowers a block's nodes. It may not run, so what follows may still be first. */
export function block(
  l: Lowering,
  list: readonly Node[],
  around: Surroundings,
): Body {
  const { leading } = l;
  const operations = nodes(l, list, insideBlock(around));
  l.leading = leading;
  return { operations };
}

/** Puts operations in a scope, if they declare constants. */
export function scoped(operations: Operation[]): Operation[] {
  return operations.some(({ kind }) => kind === "declare")
    ? [scope(operations)]
    : operations;
}

/** Lowers markup that is printed somewhere else. */
export function closure(
  l: Lowering,
  list: readonly Node[],
  around: Surroundings,
): Closure {
  return { readsContext: readsContext(l, list), body: block(l, list, around) };
}

/** Whether nodes read `context` themselves, and not just in the bodies of calls. */
export function readsContext(l: Lowering, list: readonly Node[]): boolean {
  const { contextReads } = l.analysis.outline;
  return contextReads.size > 0 && list.some((node) =>
    node.kind !== "slot" && (
      ownCodeOf(node).some((code) => contextReads.has(code)) ||
      (node.kind !== "call" && readsContext(
        l,
        node.kind === "element"
          ? node.nodes
          : blocksOf(node).flatMap((one) => one.nodes),
      ))
    )
  );
}

function prose(l: Lowering, text: string, around: Surroundings): Operation[] {
  const html = l.xml ? xmlText(text) : text;
  if (around.preformatted) return [l.html(html, true)];
  return html.split(/[ \t\f]*\n[ \t\f\n]*/).flatMap((line, i) =>
    i > 0
      ? [NEW_LINE, l.html(` ${collapse(line)}`, true)]
      : l.html(collapse(line), true)
  );
}

function value(l: Lowering, { raw, expression }: Value): Operation {
  const operand = userValue(expression, "text", raw ? "raw" : "value");
  if (!raw) return printed(l, "putValue", operand);
  return l.leading
    ? run("writer", "leading", runtimeCall("raw", operand))
    : run("writer", "raw", operand);
}

function printed(
  l: Lowering,
  method: "putValue" | "putHtml",
  operand: Operand,
): Operation {
  return l.leading ? run("writer", "leading", operand) : put(method, operand);
}

/** Lowers a `const`. */
export function constant(l: Lowering, node: Const): Operation {
  const { analysis: { text, outline }, awaited } = l;
  const makesValue = /[(`]/.test(textOf(text, node.value));
  return {
    kind: "declare",
    source: node,
    node,
    shadows: outline.shadows.has(node),
    held: namesBoundBy(node.pattern).filter((name) =>
      awaited.reads.has(name) || (makesValue && awaited.bodyReads.has(name))
    ),
  };
}
