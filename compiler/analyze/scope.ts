/** Walks markup knowing which names are in scope at each place. @module */
import type { Block, Code, Expression, Node, Pattern } from "../syntax/ast.ts";
import { SAMPLE } from "../html/elements.ts";
import { boundBy } from "../typescript/names.ts";
import { asBlock } from "../syntax/walk.ts";

/** The variables that a file, a component, a block or an element declares. */
export class Scope {
  readonly #names: Set<string>;

  /** Makes a scope inside `parent`. */
  constructor(readonly parent?: Scope, names: Iterable<string> = []) {
    this.#names = new Set(names);
  }

  /** Binds a name here. */
  add(name: string): void {
    this.#names.add(name);
  }

  /** The innermost scope that declares a name. */
  owner(name: string): Scope | undefined {
    return this.#names.has(name) ? this : this.parent?.owner(name);
  }

  /** Whether the name is bound, here or further out. */
  has(name: string): boolean {
    return this.owner(name) !== undefined;
  }
}

/**
 * What a walk tells of. A scope is good only during the call.
 *
 * @internal
 */
export interface Visitor {
  /** `sample` is true inside `pre`, `code` and `textarea`. */
  node(node: Node, scope: Scope, sample: boolean): void;
  code(code: Code, scope: Scope): void;
}

/** The pieces of TypeScript that an expression is made of. */
export function codeIn(expression: Expression | undefined): Code[] {
  if (expression?.kind !== "if-expression") {
    return expression ? [expression] : [];
  }
  const { test, consequent, alternate } = expression;
  return [test, ...codeIn(consequent), ...codeIn(alternate)];
}

/** The binding in a pattern such as `Some(x)`. */
export function bindingOf(pattern: Pattern | undefined): Code | undefined {
  return pattern && "binding" in pattern ? pattern.binding : undefined;
}

/** The names that a binding declares. */
export function namesBoundBy(binding: Code | undefined): string[] {
  return boundBy(binding?.ast).map(({ name }) => name);
}

/** Visits nodes, and the TypeScript in them, in source order. */
export function walkScoped(
  nodes: readonly Node[],
  outer: Scope,
  visitor: Visitor,
  sample = false,
): void {
  const scope = nodes.some(({ kind }) => kind === "const")
    ? new Scope(outer)
    : outer;
  const read = (expression: Expression | undefined) => {
    for (const code of codeIn(expression)) visitor.code(code, scope);
  };
  const test = (pattern: Pattern | undefined) => {
    if (pattern?.kind === "constant") read(pattern.value);
  };
  const enter = (block: Block | undefined, binding?: Code, index?: string) => {
    if (!block) return;
    const inner = binding ? new Scope(scope, namesBoundBy(binding)) : scope;
    if (index) inner.add(index);
    if (binding) visitor.code(binding, inner);
    walkScoped(block.nodes, inner, visitor, sample);
  };

  for (const node of nodes) {
    visitor.node(node, scope, sample);
    switch (node.kind) {
      case "element":
        for (const item of node.attributes) {
          if (item.kind === "spread") read(item.expression);
          else if (item.value?.kind === "dynamic") read(item.value.expression);
        }
        walkScoped(
          node.nodes,
          scope,
          visitor,
          sample || SAMPLE.has(node.name.text.toLowerCase()),
        );
        break;
      case "value":
        read(node.expression);
        break;
      case "const":
        read(node.type);
        read(node.value);
        for (const name of namesBoundBy(node.pattern)) scope.add(name);
        read(node.pattern);
        break;
      case "call":
        for (const item of node.arguments) {
          read(item.kind === "spread" ? item.expression : item.value);
        }
        enter(node.body);
        break;
      case "if":
        for (const branch of node.branches) {
          test(branch.pattern);
          read(branch.test);
          enter(branch.body, bindingOf(branch.pattern));
        }
        enter(node.otherwise);
        break;
      case "for":
        read(node.iterable);
        enter(node.body, node.pattern, node.index?.text);
        enter(node.otherwise);
        break;
      case "match":
        read(node.subject);
        for (const { patterns, result } of node.arms) {
          patterns.forEach(test);
          enter(asBlock(result), bindingOf(patterns[0]));
        }
        break;
      case "await":
        read(node.source);
        enter(node.body, node.pattern);
        enter(node.pending);
        enter(node.catch?.body, node.catch?.binding);
        break;
      default:
        if ("body" in node) enter(node.body);
    }
  }
}
