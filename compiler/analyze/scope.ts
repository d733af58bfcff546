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
import { boundBy, namesIn } from "../typescript/mod.ts";

export { bindingOf } from "../syntax/mod.ts";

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

  /** Every name in scope, innermost first. */
  *names(): Iterable<string> {
    yield* this.#names;
    if (this.parent) yield* this.parent.names();
  }

  /** Whether the name is bound, here or further out. */
  has(name: string): boolean {
    return this.owner(name) !== undefined;
  }
}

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
  const parts: PartVisitor = {
    code: (code) => walkCode(code, scope, visitor, sample),
    declare(pattern) {
      for (const name of namesBoundBy(pattern)) scope.add(name);
      walkCode(pattern, scope, visitor, sample);
    },
    content(content, bindings, index) {
      const inner = bindings.length > 0
        ? new Scope(scope, bindings.flatMap(namesBoundBy))
        : scope;
      if (index) inner.add(index.text);
      for (const binding of bindings) walkCode(binding, inner, visitor, sample);
      const isSample = sample ||
        ("name" in content && SAMPLE.has(content.name.text.toLowerCase()));
      walkScoped(asBlock(content).nodes, inner, visitor, isSample);
    },
  };
  for (const node of nodes) {
    if (isNode(node)) visitor.node?.(node, scope, sample);
    forEachPart(node, parts);
  }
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
