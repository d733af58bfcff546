/** The types of a TypeScript tree, and small questions about its nodes. @module */
import type { AnyNode, Identifier, Node } from "acorn";

/**
 * A node of acorn's tree. Offsets are those of the whole template.
 *
 * @internal
 */
export type TsNode = AnyNode | TypeScriptNode;

/** The plugin's nodes, with the fields that we use, and our own `MarkupValue`. */
type TypeScriptNode =
  & Node
  & (
    | {
      type: "TSTypeReference";
      typeName: TsNode;
      typeArguments?: Node & { params: TsNode[] };
    }
    | { type: "TSUnionType" | "TSIntersectionType"; types: TsNode[] }
    | {
      type: "TSParenthesizedType" | "TSTypeAnnotation";
      typeAnnotation: TsNode;
    }
    | { type: "TSTypeOperator"; operator: string; typeAnnotation: TsNode }
    | { type: "TSArrayType"; elementType: TsNode }
    | { type: "TSLiteralType"; literal: TsNode }
    | { type: "TSTypeLiteral"; members: TsNode[] }
    | { type: "TSPropertySignature"; key: TsNode; computed: boolean }
    | { type: "TSFunctionType"; parameters: TsNode[]; typeParameters?: TsNode }
    | { type: "TSConditionalType"; extendsType: TsNode }
    | { type: "TSMappedType"; typeParameter: TsNode }
    | { type: "TSParameterProperty"; parameter: TsNode }
    | { type: "TSEnumDeclaration"; id: Identifier; members: { id: TsNode }[] }
    | { type: "TSTypeAliasDeclaration"; id: Identifier; typeAnnotation: TsNode }
    | {
      type: "TSInterfaceDeclaration";
      id: Identifier;
      body: { body: TsNode[] };
    }
    | {
      type: "TSDeclareFunction" | "TSDeclareMethod";
      id: Identifier;
      params: TsNode[];
    }
    | { type: "TSTypeParameter"; name: string | Identifier }
    | { type: "TSQualifiedName"; left: TsNode }
    | {
      type:
        | "TSNonNullExpression"
        | "TSAsExpression"
        | "TSTypeCastExpression"
        | "TSSatisfiesExpression"
        | "TSExpressionWithTypeArguments";
      expression: TsNode;
    }
    | {
      type:
        | `TS${"String" | "Number" | "Boolean" | "Null" | "Undefined"}Keyword`
        | `TS${"Unknown" | "Any" | "Void"}Keyword`;
    }
    | {
      type:
        | "MarkupValue"
        | "TSIndexedAccessType"
        | "TSTupleType"
        | "TSTypeQuery"
        | "TSTypeParameterDeclaration";
    }
  );

/** Calls `visit` for each child of a node, with the field that holds it. */
export function forEachChild(
  node: TsNode,
  visit: (child: TsNode, field: string) => void,
): void {
  for (const field in node) {
    const value: unknown = node[field as keyof TsNode];
    if (typeof value !== "object") continue;
    if (isNode(value)) visit(value, field);
    else if (Array.isArray(value)) {
      for (const item of value) if (isNode(item)) visit(item, field);
    }
  }
}

function isNode(value: unknown): value is TsNode {
  return typeof value === "object" && value !== null && "type" in value;
}

/** The expression inside any parentheses. */
export function unwrap(node: TsNode): TsNode {
  while (node.type === "ParenthesizedExpression") node = node.expression;
  return node;
}

/** The name of a type such as `Vec<T>`, unless it is qualified. */
export function typeNameOf(node: TsNode | undefined): string | undefined {
  return node?.type === "TSTypeReference" && node.typeName.type === "Identifier"
    ? node.typeName.name
    : undefined;
}

/** The type after the colon of a name, a parameter or a field. */
export function annotationOf(node: TsNode): TsNode | undefined {
  const colon = "typeAnnotation" in node ? node.typeAnnotation : undefined;
  return colon?.type === "TSTypeAnnotation" ? colon.typeAnnotation : undefined;
}

/** Whether an expression is a string literal or a template literal. */
export function isStringLike(node: TsNode): boolean {
  return node.type === "TemplateLiteral" ||
    (node.type === "Literal" && typeof node.value === "string");
}

/** Whether an expression is a name, or a chain of fields read from one. */
export function isReference(node: TsNode): boolean {
  if (node.type === "ChainExpression") return isReference(node.expression);
  return node.type === "Identifier" ||
    (node.type === "MemberExpression" && !node.computed &&
      isReference(node.object));
}

/** Whether a node is a function, whose body runs later if at all. */
export function isFunction(
  node: TsNode,
): node is Extract<AnyNode, { generator: boolean }> {
  return node.type === "ArrowFunctionExpression" ||
    node.type === "FunctionExpression" || node.type === "FunctionDeclaration";
}

/** Whether a test holds for a node, or for any node inside it but its markup. */
export function someNode(
  node: TsNode,
  test: (one: TsNode) => boolean,
): boolean {
  let found = test(node);
  if (node.type === "MarkupValue") return found;
  forEachChild(node, (child) => found ||= someNode(child, test));
  return found;
}

/**
 * Whether an expression that parses as TypeScript means something else in other
 * template languages, as `a | upper`, `a in list`, `list[-1]` and `$a` do.
 */
export function readsDifferentlyElsewhere(expression: TsNode): boolean {
  return someNode(expression, (node) =>
    node.type === "ThisExpression" ||
    node.type === "Identifier" && node.name.startsWith("$") ||
    node.type === "BinaryExpression" && /^(?:\||in)$/.test(node.operator) ||
    node.type === "MemberExpression" &&
      node.property.type === "UnaryExpression");
}
