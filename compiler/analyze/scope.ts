/** Walks markup knowing which names are in scope at each place. @module */
import {
  asBlock,
  type Code,
  forEachPart,
  isNode,
  type MarkupValue,
  type Node,
  type Parent,
  type PartVisitor,
} from "../syntax/mod.ts";
import { SAMPLE } from "../html/mod.ts";
import {
  type Binding,
  bindingsOf,
  boundBy,
  namesIn,
  Scope,
} from "../typescript/mod.ts";

export { bindingOf } from "../syntax/mod.ts";
export { Scope };

/**
 * The callbacks of {@linkcode walkScoped}. Use a scope only during the call:
 * later constants are added to it.
 *
 * @internal
 */
export interface Visitor {
  /** `sample` is true inside `pre`, `code` and `textarea`. */
  node?(node: Node, scope: Scope, sample: boolean): void;
  /** Each piece of TypeScript, before any markup that it holds. */
  code?(code: Code, scope: Scope): void;
}

/** The names that a binding declares. */
export function namesBoundBy(binding: Code | undefined): string[] {
  return boundBy(binding?.ast).map(({ name }) => name);
}

/**
 * Visits nodes and the TypeScript in them, markup inside expressions included.
 * For a declaration, `outer` is the scope of its props or of its file.
 */
export function walkScoped(
  nodes: readonly Parent[],
  outer: Scope,
  visitor: Visitor,
  sample = false,
): void {
  const scope = nodes.some(({ kind }) => kind === "const")
    ? new Scope(outer)
    : outer;
  let parent: Parent;
  const parts: PartVisitor = {
    code: (code) => walkCode(code, scope, visitor, sample),
    declare(pattern) {
      for (const binding of declaredIn(parent, pattern)) scope.add(binding);
      walkCode(pattern, scope, visitor, sample);
    },
    content(content, bindings, index) {
      const inner = bindings.length > 0
        ? new Scope(scope, bindings.flatMap((one) => declaredIn(parent, one)))
        : scope;
      if (index) inner.add({ name: index.text, declaration: index });
      for (const binding of bindings) walkCode(binding, inner, visitor, sample);
      const isSample = sample ||
        ("name" in content && SAMPLE.has(content.name.text.toLowerCase()));
      walkScoped(asBlock(content).nodes, inner, visitor, isSample);
    },
  };
  for (const node of nodes) {
    parent = node;
    if (isNode(node)) visitor.node?.(node, scope, sample);
    forEachPart(node, parts);
  }
}

/** The variables of one of a node's patterns. */
function declaredIn(node: Parent, { ast }: Code): Binding[] {
  if (node.kind === "for") {
    return bindingsOf(ast, { itemOf: node.iterable.ast });
  }
  if (node.kind !== "const") return bindingsOf(ast);
  const value = node.value.kind === "code" ? node.value.ast : undefined;
  return bindingsOf(ast, { annotation: node.type?.ast, value });
}

/** Visits one piece of code, and then the `ruitl { … }` values in it. */
export function walkCode(
  code: Code,
  scope: Scope,
  visitor: Visitor,
  sample = false,
): void {
  visitor.code?.(code, scope);
  if (!code.ast || code.ast.type === "Identifier") return;
  for (const { node, bound } of namesIn(code.ast).markup) {
    const { body } = node as MarkupValue;
    walkScoped(body.nodes, new Scope(scope, bound), visitor, sample);
  }
}
