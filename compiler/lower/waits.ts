/** `await` and `for await`, whose blocks become functions that run later. @module */
import { reachOf } from "../analyze/mod.ts";
import type { Clause, Operation, Wait } from "../ir/mod.ts";
import {
  asBlock,
  type Await,
  type Block,
  blocksOf,
  type Code,
  type For,
  type Node,
  walk,
} from "../syntax/mod.ts";
import type { LowerBody } from "./blocks.ts";
import type { Lowering } from "./lowering.ts";

export function awaitBlock(
  l: Lowering,
  node: Await,
  lower: LowerBody,
): Operation {
  const { source, body, pattern, pending, catch: caught } = node;
  const main = clause(lower, body, pattern);
  const clauses: Wait["clauses"] = [];
  if (pending) clauses.push(["pending", clause(lower, pending)]);
  if (caught) {
    clauses.push(["catch", clause(lower, caught.body, caught.binding)]);
  }
  const holds = fragmentsIn(l, caught ? [body, caught.body] : [body]);
  return {
    kind: "wait",
    source: node,
    method: "await",
    value: source,
    main,
    clauses,
    holds,
  };
}

export function forAwaitBlock(
  l: Lowering,
  node: For,
  lower: LowerBody,
): Operation {
  const { iterable, body, pattern, index, otherwise } = node;
  const counter = index && { kind: "code" as const, ...index, ast: undefined };
  return {
    kind: "wait",
    source: node,
    method: "forAwait",
    value: iterable,
    main: clause(lower, body, pattern, counter),
    clauses: otherwise ? [["else", clause(lower, otherwise)]] : [],
    holds: fragmentsIn(l, blocksOf(node)),
  };
}

function clause(
  lower: LowerBody,
  block: Block,
  ...bindings: (Code | undefined)[]
): Clause {
  return {
    bindings: bindings.filter((one) => one !== undefined),
    body: lower(block),
  };
}

function fragmentsIn(l: Lowering, blocks: readonly Block[]): Wait["holds"] {
  const { outline, lookups } = l.analysis;
  const nodes = blocks.flatMap((block) => block.nodes);
  const { fragments, calls } = reachOf(nodes, outline);
  const names = new Set([
    ...fragments,
    ...calls.flatMap((call) => lookups.fragmentsOf(call)),
  ]);
  if (names.size > 0) return [...names].sort();
  let mayHold = false;
  walk(nodes, (node) => mayHold ||= mayHoldFragment(node));
  return mayHold ? undefined : false;
}

function mayHoldFragment(node: Node): boolean {
  return node.kind === "value" || node.kind === "call" ||
    node.kind === "fragment" ||
    (node.kind === "match" &&
      node.arms.some(({ result }) => asBlock(result) !== result));
}
