import type { Arm, Block, Node } from "./ast.ts";

/** The blocks that a node has, in source order. An element has none. */
export function blocksOf(node: Node): Block[] {
  switch (node.kind) {
    case "if":
      return present(...node.branches.map(({ body }) => body), node.otherwise);
    case "for":
      return present(node.body, node.otherwise);
    case "match":
      return node.arms.flatMap(({ result }) => "nodes" in result ? result : []);
    case "await":
      return present(node.body, node.pending, node.catch?.body);
    default:
      return "body" in node ? present(node.body) : [];
  }
}

function present(...blocks: (Block | undefined)[]): Block[] {
  return blocks.filter((block) => block !== undefined);
}

/** Visits nodes and all that they hold, parents first. */
export function walk(
  nodes: readonly Node[],
  visit: (node: Node) => void,
): void {
  for (const node of nodes) {
    visit(node);
    if (node.kind === "element") walk(node.nodes, visit);
    else for (const block of blocksOf(node)) walk(block.nodes, visit);
  }
}

/** Whether a node only decides which of its blocks are printed, and when. */
export function isControl(node: Node): boolean {
  return node.kind === "if" || node.kind === "for" || node.kind === "match" ||
    node.kind === "await" || node.kind === "fragment";
}

/** Whether a node prints nothing where it stands. */
export function isBlank(node: Node): boolean {
  return node.kind === "space" || node.kind === "comment" ||
    node.kind === "nothing" || node.kind === "const" || node.kind === "slot";
}

/** An arm's result as a block: an expression is a block of one value. */
export function asBlock(result: Arm["result"]): Block {
  if ("nodes" in result) return result;
  const { start, end } = result;
  const value = { start, end, raw: false, expression: result };
  return { start, end, nodes: [{ kind: "value", ...value }] };
}
