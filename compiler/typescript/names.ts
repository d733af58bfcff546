/**
 * Which names a piece of TypeScript takes from outside, by the scoping rules of
 * strict JavaScript.
 *
 * @module
 */
import type { Identifier, MemberExpression } from "acorn";
import { forEachChild, isFunction, type TsNode } from "./nodes.ts";
import {
  type Binding,
  bindingsDeclaredBy,
  bindingsOf,
  Scope,
} from "./scope.ts";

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
  /** The types that it names, apart from those that it declares. */
  types: TypeUse[];
  /** `props.name`, where `props` is among the values. */
  propsFields: MemberExpression[];
  /** The values that are called, and whether the one argument is an object literal. */
  calls: { callee: Identifier; withProps: boolean }[];
  /** Every name that starts with `$`, bound or not. */
  dollars: string[];
  /**
   * Its `ruitl { … }` values, each with the variables that the code around it
   * declares. The other lists do not look inside these.
   */
  markup: { node: TsNode; bound: readonly Binding[] }[];
}

/** An identifier in one of these fields is not a variable, unless it is computed. */
const NOT_VARIABLES = new Set([
  "key",
  "property",
  "label",
  "meta",
  "qualifier",
]);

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

/** What the piece itself declares around a place in it. */
interface Around {
  values: Scope | undefined;
  types: readonly string[];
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

  function visit(node: TsNode, outer: Around): void {
    const isFree = (name: string) => !outer.values?.has(name);
    if (node.type === "Identifier") {
      if (node.name.startsWith("$")) names.dollars.push(node.name);
      if (isFree(node.name)) names.values.push(node);
    } else if (node.type === "MarkupValue") {
      names.markup.push({ node, bound: outer.values?.bindings() ?? [] });
    } else if (node.type === "CallExpression") {
      const { callee, arguments: [first, second] } = node;
      if (callee.type === "Identifier" && isFree(callee.name)) {
        names.calls.push({
          callee,
          withProps: first?.type === "ObjectExpression" && !second,
        });
      }
    } else if (node.type === "MemberExpression") {
      const { object } = node;
      const onProps = object.type === "Identifier" && object.name === "props";
      if (onProps && isFree("props")) names.propsFields.push(node);
    }
    const inner = inside(node, outer);
    forEachChild(node, (child, field) => {
      let around = field === "discriminant" ? outer : inner;
      // A default value of a parameter does not see the variables of the body.
      if (field === "body" && isFunction(node)) {
        around = extended(inner, hoistedIn(child));
      }
      if (child.type !== "Identifier") return visit(child, around);
      if (
        field === "typeName" || node.type === "TSExpressionWithTypeArguments"
      ) {
        if (!around.types.includes(child.name)) {
          names.types.push({ name: child, node });
        }
      } else if (isVariable(node, field)) visit(child, around);
    });
  }

  visit(root, { values: undefined, types: [] });
  names.markup.sort((a, b) => a.node.start - b.node.start);
  return names;
}

/** Whether an identifier in this field of a node is a variable. */
function isVariable(parent: TsNode, field: string): boolean {
  if (field === "right") return parent.type !== "TSQualifiedName";
  if (field === "id") return !parent.type.startsWith("TS");
  return !NOT_VARIABLES.has(field) || ("computed" in parent && parent.computed);
}

/** Adds what a node declares for the code inside it. */
function inside(node: TsNode, outer: Around): Around {
  const statements = statementsOf(node);
  return extended(
    outer,
    [...variablesOf(node), ...statements.flatMap(bindingsDeclaredBy)],
    [...typeVariablesOf(node), ...statements.flatMap(typeDeclaredBy)],
  );
}

function extended(
  outer: Around,
  values: Binding[],
  types: string[] = [],
): Around {
  if (values.length + types.length === 0) return outer;
  return {
    values: new Scope(outer.values, values),
    types: [...outer.types, ...types],
  };
}

/** The statements whose declarations hold throughout a node, and only there. */
function statementsOf(node: TsNode): TsNode[] {
  switch (node.type) {
    case "BlockStatement":
    case "StaticBlock":
      return node.body;
    case "SwitchStatement":
      return node.cases.flatMap(({ consequent }) => consequent);
    case "ForStatement":
      return node.init ? [node.init] : [];
    case "ForInStatement":
    case "ForOfStatement":
      return [node.left];
    default:
      return [];
  }
}

/** A node's own name and parameters, and the like. */
function variablesOf(node: TsNode): Binding[] {
  if (node.type === "CatchClause") return bindingsOf(node.param);
  if (node.type === "StaticBlock") return node.body.flatMap(hoistedIn);
  if (node.type === "TSEnumDeclaration") {
    return node.members.flatMap(({ id }) => bindingsOf(id));
  }
  const name = isFunction(node) || node.type === "ClassExpression"
    ? bindingsOf(node.id, { value: node })
    : [];
  return [...name, ...parametersOf(node).flatMap((one) => bindingsOf(one))];
}

/** Those of a function, or of a function's type. */
function parametersOf(node: TsNode): TsNode[] {
  if ("parameters" in node) return node.parameters;
  const takesValues = isFunction(node) || node.type === "TSDeclareFunction" ||
    node.type === "TSDeclareMethod";
  return takesValues ? node.params : [];
}

/** The `var`s at any depth of a function's body, which belong to all of it. */
function hoistedIn(node: TsNode): Binding[] {
  if (node.type === "VariableDeclaration") {
    return node.kind === "var" ? bindingsDeclaredBy(node) : [];
  }
  const found: Binding[] = [];
  if (/Statement$|^(?:SwitchCase|CatchClause)$/.test(node.type)) {
    forEachChild(node, (child) => found.push(...hoistedIn(child)));
  }
  return found;
}

/** The `T` of `<T>`, `[T in …]` and `infer T`. */
function typeVariablesOf(node: TsNode): string[] {
  const declarer = node.type === "TSConditionalType"
    ? node.extendsType
    : "typeParameter" in node
    ? node.typeParameter
    : "typeParameters" in node && node.typeParameters;
  const found: string[] = [];
  const search = (part: TsNode) => {
    if (part.type !== "TSTypeParameter") return forEachChild(part, search);
    found.push(typeof part.name === "string" ? part.name : part.name.name);
  };
  if (declarer) search(declarer);
  return found;
}

function typeDeclaredBy(statement: TsNode): string[] {
  switch (statement.type) {
    case "TSTypeAliasDeclaration":
    case "TSInterfaceDeclaration":
    case "TSEnumDeclaration":
    case "ClassDeclaration":
      return statement.id ? [statement.id.name] : [];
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
