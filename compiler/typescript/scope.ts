/** Scopes and bindings: the one model of what a name means at a place. @module */
import type { Identifier } from "acorn";
import type { Span } from "../source/mod.ts";
import { annotationOf, type TsNode } from "./nodes.ts";

/** A declared variable. */
export interface Binding {
  /** What the code calls it. */
  name: string;
  /** The name, where it is declared. */
  declaration: Span;
  /** The type that is written for it. */
  annotation?: TsNode;
  /** What a constant is set to, or the declaration of a function. */
  value?: TsNode;
  /** For a loop's variable, the expression that the loop goes through. */
  itemOf?: TsNode;
}

/** The variables that a file, a component, a function or a block declares. */
export class Scope {
  readonly #bindings = new Map<string, Binding>();

  /** Makes a scope inside `parent`. */
  constructor(readonly parent?: Scope, bindings: Iterable<Binding> = []) {
    for (const binding of bindings) this.add(binding);
  }

  /** Declares a variable here. */
  add(binding: Binding): void {
    this.#bindings.set(binding.name, binding);
  }

  /** The innermost scope that declares a name. */
  owner(name: string): Scope | undefined {
    return this.#bindings.has(name) ? this : this.parent?.owner(name);
  }

  /** The variable that a name means here. */
  lookup(name: string): Binding | undefined {
    return this.#bindings.get(name) ?? this.parent?.lookup(name);
  }

  /** Whether the name is bound, here or further out. */
  has(name: string): boolean {
    return this.lookup(name) !== undefined;
  }

  /** Every variable in scope, outermost first, so that the last of a name is the one in force. */
  bindings(): Binding[] {
    return [...this.parent?.bindings() ?? [], ...this.#bindings.values()];
  }

  /** Every name in scope, innermost first. */
  *names(): Iterable<string> {
    yield* this.#bindings.keys();
    if (this.parent) yield* this.parent.names();
  }
}

/**
 * The variables that a pattern declares. What is known of the whole pattern
 * holds for a variable only if the pattern is that one name.
 */
export function bindingsOf(
  pattern: TsNode | null | undefined,
  known?: Pick<Binding, "annotation" | "value" | "itemOf">,
): Binding[] {
  const whole = pattern?.type === "AssignmentPattern" ? pattern.left : pattern;
  if (whole?.type === "Identifier") {
    const annotation = annotationOf(whole);
    return [{ name: whole.name, declaration: whole, annotation, ...known }];
  }
  return boundBy(whole).map((id) => ({ name: id.name, declaration: id }));
}

/**
 * The names that a binding pattern binds.
 *
 * @internal
 */
export function boundBy(pattern: TsNode | null | undefined): Identifier[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern];
    case "ObjectPattern":
      return pattern.properties.flatMap(boundBy);
    case "ArrayPattern":
      return pattern.elements.flatMap(boundBy);
    case "Property":
      return boundBy(pattern.value);
    case "RestElement":
      return boundBy(pattern.argument);
    case "AssignmentPattern":
      return boundBy(pattern.left);
    case "TSParameterProperty":
      return boundBy(pattern.parameter);
    default:
      return [];
  }
}

/** The variables that a statement declares, whether with `var` or for its block. */
export function bindingsDeclaredBy(statement: TsNode): Binding[] {
  switch (statement.type) {
    case "VariableDeclaration":
      return statement.declarations.flatMap(({ id, init }) =>
        bindingsOf(
          id,
          statement.kind === "const" && init ? { value: init } : {},
        )
      );
    case "FunctionDeclaration":
    case "ClassDeclaration":
    case "TSEnumDeclaration":
      return bindingsOf(statement.id, { value: statement });
    default:
      return [];
  }
}
