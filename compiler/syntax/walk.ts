/**
 * The one walk over the syntax tree. Only `forEachPart` knows where each kind
 * of node keeps its code and its markup; the rest of this file builds on it.
 *
 * @module
 */
import { unreachable } from "../source/mod.ts";
import { namesIn } from "../typescript/mod.ts";
import type {
  Arm,
  Block,
  Code,
  Declaration,
  Element,
  Expression,
  MarkupValue,
  Name,
  Node,
  Pattern,
  Slot,
} from "./ast.ts";

/** Anything that can hold code or markup. */
export type Parent = Node | Declaration;

/** What a node prints inside it: a block, an element's children, an arm's result. */
export type Content = Block | Element | Expression;

/**
 * Receives the direct parts of a node, in the order in which they are evaluated.
 *
 * @internal
 */
export interface PartVisitor {
  /** An expression, a type or a statement. */
  code?(code: Code): void;
  /** A `const`'s pattern, whose names the nodes after it can use. */
  declare?(pattern: Code): void;
  /** Markup, with the patterns and the loop index that it alone can use. */
  content?(content: Content, bindings: readonly Code[], index?: Name): void;
}

/**
 * Calls the visitor for each direct part of a node.
 *
 * @internal
 */
export function forEachPart(node: Parent, visitor: PartVisitor): void {
  switch (node.kind) {
    case "text":
    case "space":
    case "comment":
    case "nothing":
    case "import":
      return;
    case "verbatim":
      for (const { inScope, expression } of node.values ?? []) {
        if (inScope) read(visitor, expression);
      }
      return;
    case "element":
      for (const item of node.attributes) {
        if (item.kind === "spread") read(visitor, item.expression);
        else if (item.value?.kind === "dynamic") {
          read(visitor, item.value.expression);
        }
      }
      return enter(visitor, node);
    case "value":
      return read(visitor, node.expression);
    case "const":
      read(visitor, node.type);
      read(visitor, node.value);
      return visitor.declare?.(node.pattern);
    case "call":
      for (const type of node.typeArguments?.items ?? []) read(visitor, type);
      for (const item of node.arguments) {
        read(visitor, item.kind === "spread" ? item.expression : item.value);
      }
      return enter(visitor, node.body);
    case "slot":
      return visitor.content?.(node.body, node.parameters?.items ?? []);
    case "fragment":
      read(visitor, node.value);
      return enter(visitor, node.body);
    case "broken-block":
      return enter(visitor, node.body);
    case "if":
      for (const { pattern, test, body } of node.branches) {
        read(visitor, constantOf(pattern));
        read(visitor, test);
        enter(visitor, body, bindingOf(pattern));
      }
      return enter(visitor, node.otherwise);
    case "for":
      read(visitor, node.iterable);
      visitor.content?.(node.body, [node.pattern], node.index);
      return enter(visitor, node.otherwise);
    case "match":
      read(visitor, node.subject);
      for (const { patterns, result } of node.arms) {
        for (const pattern of patterns) read(visitor, constantOf(pattern));
        enter(visitor, result, bindingOf(patterns[0]));
      }
      return;
    case "await":
      read(visitor, node.source);
      enter(visitor, node.body, node.pattern);
      enter(visitor, node.pending);
      return enter(visitor, node.catch?.body, node.catch?.binding);
    case "statement":
      return read(visitor, node.code);
    case "component":
    case "ruitl": {
      for (const { bounds, default: fallback } of node.typeParameters) {
        for (const type of [...bounds, fallback]) read(visitor, type);
      }
      const list = node.kind === "ruitl" ? node.parameters : node.props;
      for (const { type, default: value, where } of list?.items ?? []) {
        for (const code of [type, value, where]) read(visitor, code);
      }
      return enter(visitor, node.kind === "ruitl" ? node.body : undefined);
    }
    default:
      unreachable(node);
  }
}

function read(visitor: PartVisitor, expression: Expression | undefined): void {
  if (!expression || !visitor.code) return;
  if (expression.kind === "code") return visitor.code(expression);
  read(visitor, expression.test);
  read(visitor, expression.consequent);
  read(visitor, expression.alternate);
}

function enter(visitor: PartVisitor, content?: Content, binding?: Code): void {
  if (content) visitor.content?.(content, binding ? [binding] : []);
}

function constantOf(pattern: Pattern | undefined): Code | undefined {
  return pattern?.kind === "constant" ? pattern.value : undefined;
}

/** The binding in a pattern such as `Some(x)`. */
export function bindingOf(pattern: Pattern | undefined): Code | undefined {
  return pattern && "binding" in pattern ? pattern.binding : undefined;
}

/** The outermost `ruitl { … }` values in a piece of code, in source order. */
export function markupIn({ ast }: Code): MarkupValue[] {
  if (!ast || ast.type === "Identifier") return [];
  return namesIn(ast).markup.map(({ node }) => node as MarkupValue);
}

/** The TypeScript that a node has itself, patterns included, but not its children's. */
export function ownCodeOf(node: Parent): Code[] {
  const found: Code[] = [];
  const visitor: PartVisitor = {
    code: (code) => found.push(code),
    declare: (pattern) => found.push(pattern),
    content(content, bindings) {
      found.push(...bindings);
      if (!("nodes" in content)) read(visitor, content);
    },
  };
  forEachPart(node, visitor);
  return found;
}

/** The blocks of a node's own syntax, in source order. An element has none. */
export function blocksOf(node: Parent): Block[] {
  const blocks: Block[] = [];
  forEachPart(node, {
    content(content) {
      if (!("kind" in content)) blocks.push(content);
    },
  });
  return blocks;
}

/**
 * Every list of nodes directly inside a node, in source order: its blocks, the
 * `ruitl { … }` values in its code, and for an element, the element itself.
 */
export function childListsOf(node: Parent): (Block | Element)[] {
  const lists: (Block | Element)[] = [];
  const code = (code: Code) => {
    for (const { body } of markupIn(code)) lists.push(body);
  };
  const visitor: PartVisitor = {
    code,
    declare: code,
    content(content, bindings) {
      bindings.forEach(code);
      if ("nodes" in content) lists.push(content);
      else read(visitor, content);
    },
  };
  forEachPart(node, visitor);
  return lists;
}

/**
 * Visits every node at any depth, parents first, markup inside expressions
 * included. A declaration among the roots is entered, but is not itself visited.
 */
export function walk(
  roots: readonly Parent[],
  visit: (node: Node) => void,
): void {
  for (const root of roots) {
    if (isNode(root)) visit(root);
    for (const { nodes } of childListsOf(root)) walk(nodes, visit);
  }
}

/** Whether something is markup, as opposed to a top-level declaration. */
export function isNode(parent: Parent): parent is Node {
  return ROLES[parent.kind] !== "declaration";
}

/** What each kind does on the page. The rules for white space depend on this. */
const ROLES: Record<
  Parent["kind"],
  "declaration" | "blank" | "control" | "output"
> = {
  import: "declaration",
  statement: "declaration",
  component: "declaration",
  ruitl: "declaration",
  space: "blank",
  comment: "blank",
  nothing: "blank",
  const: "blank",
  slot: "blank",
  if: "control",
  for: "control",
  match: "control",
  await: "control",
  fragment: "control",
  text: "output",
  verbatim: "output",
  element: "output",
  value: "output",
  call: "output",
  "broken-block": "output",
};

/** Whether a node only decides which of its blocks are printed, and when. */
export function isControl(node: Node): boolean {
  return ROLES[node.kind] === "control";
}

/** Whether a node prints nothing where it stands. */
export function isBlank(node: Node): boolean {
  return ROLES[node.kind] === "blank" || onlyFillsSlots(node);
}

/** Whether a node is an `if` or a `match` that has slots, and nothing that prints. */
function onlyFillsSlots(node: Node): boolean {
  if (node.kind !== "if" && node.kind !== "match") return false;
  const nodes = branchesOf(node).flatMap((branch) => branch.nodes);
  return nodes.every(isBlank) && slotsIn(nodes).length > 0;
}

/** The blocks of an `if` or a `match`, of which one at most runs. Other nodes have none. */
export function branchesOf(node: Node): Block[] {
  if (node.kind === "match") {
    return node.arms.map(({ result }) => asBlock(result));
  }
  return node.kind === "if" ? blocksOf(node) : [];
}

/** The slots among the nodes of a call's body, with those inside `if` and `match`. */
export function slotsIn(nodes: readonly Node[] = []): Slot[] {
  return nodes.flatMap((node) =>
    node.kind === "slot"
      ? node
      : branchesOf(node).flatMap((branch) => slotsIn(branch.nodes))
  );
}

/** An arm's result as a block: an expression is a block of one value. */
export function asBlock(result: Arm["result"]): Block {
  if ("nodes" in result) return result;
  const { start, end } = result;
  const value = { start, end, raw: false, expression: result };
  return { start, end, nodes: [{ kind: "value", ...value }] };
}
