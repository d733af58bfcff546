/**
 * What a file's own annotations say of an expression's type. The compiler has
 * no type checker, so the answer is "unknown" wherever a type is imported or
 * would have to be inferred.
 *
 * @module
 */
import {
  annotationOf,
  fieldName,
  isFunction,
  isStringLike,
  type Scope,
  type TsNode,
  typeNameOf,
  unwrap,
} from "../typescript/mod.ts";
import type { TopLevel } from "./top_level.ts";

/** The sorts of value that lints and fixes tell apart. */
export type Kind =
  | "list"
  | "record"
  | "string"
  | "number"
  | "boolean"
  | "function";

/** How many aliases and constants are followed, since they may form a cycle. */
const MAX_STEPS = 12;

const LISTS = /^(?:Array|ReadonlyArray|Vec)$/;

/** The sort of an expression's value, `null` and `undefined` aside, if it has only one. */
export function declaredKind(
  expression: TsNode | undefined,
  scope: Scope,
  top: TopLevel,
): Kind | undefined {
  const kinds = new Set(declaredTypes(expression, scope, top).map(kindOf));
  return kinds.size === 1 ? [...kinds][0] : undefined;
}

/**
 * The alternatives of an expression's type, apart from `null` and `undefined`.
 * A literal or a function stands for its own type. The list is empty if the
 * type is unknown.
 */
export function declaredTypes(
  expression: TsNode | undefined,
  scope: Scope,
  top: TopLevel,
  steps = 0,
): TsNode[] {
  if (!expression || steps > MAX_STEPS) return [];
  const node = unwrap(expression);
  const typesOf = (inner: TsNode | undefined, where = scope) =>
    declaredTypes(inner, where, top, steps + 1);
  /** The types of a part of something that has only one type. */
  const within = (
    [only, other]: TsNode[],
    partOf: (type: TsNode) => TsNode | undefined,
  ) => only && !other ? alternatives(partOf(only), top) : [];

  if (node.type === "ChainExpression") return typesOf(node.expression);
  if (node.type === "ConditionalExpression") {
    const sides = [node.consequent, node.alternate].map((one) => typesOf(one));
    return sides.every(({ length }) => length > 0) ? sides.flat() : [];
  }
  if (node.type === "MemberExpression") {
    const name = fieldName(node);
    return within(typesOf(node.object), (type) => fieldType(type, name));
  }
  if (node.type !== "Identifier") return kindOf(node) ? [node] : [];
  const owner = scope.owner(node.name);
  const binding = scope.lookup(node.name);
  // A constant that comes later in a block hides the variable that was meant.
  const isLater = steps > 0 && binding &&
    binding.declaration.start > node.start && owner?.parent?.has(node.name);
  if (!binding || isLater) return [];
  if (binding.annotation) return alternatives(binding.annotation, top);
  return binding.itemOf
    ? within(typesOf(binding.itemOf, owner?.parent), itemType)
    : typesOf(binding.value, owner);
}

/** Splits a union, and follows the file's own names of types. */
function alternatives(
  type: TsNode | undefined,
  top: TopLevel,
  steps = 0,
): TsNode[] {
  if (!type) return [];
  if (steps > MAX_STEPS) return [type];
  const inner = (part: TsNode) => alternatives(part, top, steps + 1);
  switch (type.type) {
    case "TSNullKeyword":
    case "TSUndefinedKeyword":
      return [];
    case "TSUnionType":
      return type.types.flatMap(inner);
    case "TSParenthesizedType":
    case "TSTypeAliasDeclaration":
      return inner(type.typeAnnotation);
    case "TSLiteralType":
      return [type.literal];
    default: {
      const declared = top.types.get(typeNameOf(type) ?? "")?.statement;
      return declared ? inner(declared) : [type];
    }
  }
}

function fieldType(type: TsNode, name: string | undefined): TsNode | undefined {
  const members = type.type === "TSTypeLiteral"
    ? type.members
    : type.type === "TSInterfaceDeclaration"
    ? type.body.body
    : [];
  const field = members.find((member) =>
    member.type === "TSPropertySignature" && !member.computed &&
    member.key.type === "Identifier" && member.key.name === name
  );
  return field && annotationOf(field);
}

function itemType(list: TsNode): TsNode | undefined {
  if (list.type === "TSArrayType") return list.elementType;
  if (list.type === "TSTypeOperator" && list.operator === "readonly") {
    return itemType(list.typeAnnotation);
  }
  return list.type === "TSTypeReference" && LISTS.test(typeNameOf(list) ?? "")
    ? list.typeArguments?.params[0]
    : undefined;
}

function kindOf(node: TsNode): Kind | undefined {
  if (isStringLike(node)) return "string";
  if (isFunction(node)) return "function";
  if (itemType(node)) return "list";
  switch (node.type) {
    case "Literal": {
      const type = typeof node.value;
      return type === "number" || type === "boolean" ? type : undefined;
    }
    case "TSStringKeyword":
      return "string";
    case "TSNumberKeyword":
      return "number";
    case "TSBooleanKeyword":
      return "boolean";
    case "TSFunctionType":
      return "function";
    case "ArrayExpression":
    case "TSTupleType":
      return "list";
    default:
      return typeNameOf(node) === "Record" ? "record" : undefined;
  }
}
