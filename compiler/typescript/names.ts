/** Which names a piece of TypeScript binds, and which it takes from outside. @module */
import type { Identifier, MemberExpression } from "acorn";
import { forEachChild, isFunction, type TsNode } from "./nodes.ts";

/** A use of a type by its plain name. */
export interface TypeUse {
  name: Identifier;
  /** The name with its type arguments. */
  node: TsNode;
}

/** The names in a piece of TypeScript. */
export interface Names {
  /** The variables that it reads from outside. */
  values: Identifier[];
  /** The types that it names, apart from its own type parameters. */
  types: TypeUse[];
  /** `props.name`, where `props` is among the values. */
  propsFields: MemberExpression[];
  /** The values that are called, and whether the one argument is an object literal. */
  calls: { callee: Identifier; withProps: boolean }[];
  /** Every name that starts with `$`, bound or not. */
  dollars: string[];
  /**
   * Its `ruitl { … }` values, each with the names that the functions around it
   * bind. The other lists do not look inside these.
   */
  markup: { node: TsNode; bound: ReadonlySet<string> }[];
}

/** An identifier in one of these fields is not a variable, unless it is computed. */
const NOT_REFERENCES = new Set(["key", "property", "label", "meta"]);

/** The result is cached on the node: a WeakMap this large slows garbage collection. */
const KNOWN = Symbol("names");

/**
 * The names in a piece of TypeScript.
 *
 * @internal
 */
export function namesIn(ast: TsNode & { [KNOWN]?: Names }): Names {
  return ast.type === "Identifier" ? collect(ast) : ast[KNOWN] ??= collect(ast);
}

function collect(root: TsNode): Names {
  const names: Names = {
    values: [],
    types: [],
    propsFields: [],
    calls: [],
    dollars: [],
    markup: [],
  };
  const typeParameters = new Set<string>();

  function visit(node: TsNode, bound: ReadonlySet<string>): void {
    if (node.type === "Identifier") {
      if (node.name.startsWith("$")) names.dollars.push(node.name);
      if (!bound.has(node.name)) names.values.push(node);
    } else if (node.type === "MarkupValue") names.markup.push({ node, bound });
    else if (node.type === "TSTypeParameter") {
      typeParameters.add(
        typeof node.name === "string" ? node.name : node.name.name,
      );
    } else if (node.type === "CallExpression") {
      const { callee, arguments: [first, second] } = node;
      if (callee.type === "Identifier" && !bound.has(callee.name)) {
        names.calls.push({
          callee,
          withProps: first?.type === "ObjectExpression" && !second,
        });
      }
    } else if (node.type === "MemberExpression") {
      const { object } = node;
      const onProps = object.type === "Identifier" && object.name === "props";
      if (onProps && !bound.has("props")) names.propsFields.push(node);
    }
    const inner = scopeOf(node, bound);
    forEachChild(node, (child, field) => {
      if (child.type !== "Identifier") return visit(child, inner);
      if (
        field === "typeName" || node.type === "TSExpressionWithTypeArguments"
      ) {
        names.types.push({ name: child, node });
      } else if (isReference(node, field)) visit(child, inner);
    });
  }

  visit(root, new Set());
  names.markup.sort((a, b) => a.node.start - b.node.start);
  names.types = names.types.filter(({ name }) =>
    !typeParameters.has(name.name)
  );
  return names;
}

function isReference(parent: TsNode, field: string): boolean {
  if (field === "right") return parent.type !== "TSQualifiedName";
  if (field === "id") return !parent.type.startsWith("TS");
  return !NOT_REFERENCES.has(field) ||
    ("computed" in parent && parent.computed);
}

/** Adds a function's variables. Block scopes are ignored: each counts for the whole function. */
function scopeOf(
  node: TsNode,
  outer: ReadonlySet<string>,
): ReadonlySet<string> {
  const hasParameters = isFunction(node) || "parameters" in node;
  if (!hasParameters) return outer;
  const bound = new Set(outer);
  const declare = (child: TsNode, field: string) => {
    if (["id", "param", "params", "parameters"].includes(field)) {
      for (const { name } of boundBy(child)) bound.add(name);
    } else if (!isFunction(child)) forEachChild(child, declare);
    else if (child.type === "FunctionDeclaration" && child.id) {
      bound.add(child.id.name);
    }
  };
  forEachChild(node, declare);
  return bound;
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
    default:
      return [];
  }
}

/**
 * The name of the field in `object.name` or `object["name"]`.
 *
 * @internal
 */
export function fieldName(
  { property, computed }: MemberExpression,
): string | undefined {
  if (computed) {
    return property.type === "Literal" ? String(property.value) : undefined;
  }
  return property.type === "Identifier" ? property.name : undefined;
}
