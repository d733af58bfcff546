/** How each kind of TypeScript node is spaced and punctuated. @module */
import { textOf } from "../source/mod.ts";
import { type TsNode, unwrap } from "../typescript/mod.ts";
import type { ListStyle } from "./list.ts";
import { type Piece, spaced, type Spacer } from "./pieces.ts";

const STATEMENTS = /^(?:BlockStatement|ClassBody|StaticBlock|SwitchStatement)$/;
const SIGNATURE =
  /Function|^TS(?:Method|Call|Construct)Signature|^TSConstructorType$/;
const CALL = /^(?:Call|New)Expression$/;
const ENDS_IN_SEMICOLON =
  /^(?:(?:Expression|Return|Throw|Break|Continue|DoWhile)Statement|(?:Import|Variable|TSTypeAlias)Declaration|TSDeclareFunction|PropertyDefinition)$/;

/** Operators that share a row of lines when they follow one another. */
const SAME_RANK = [["+", "-"], ["*", "/", "%"]];

/** Whether a node is printed as it was written. */
export function isLiteral(node: TsNode): boolean {
  return /^(?:Literal|TemplateLiteral|TSTemplateLiteralType)$/.test(
    node.type,
  ) ||
    // The commas around a hole are its only trace.
    ("elements" in node && node.elements.some((element) => element === null));
}

/** Whether a node is a statement that `;` ends. */
export function needsSemicolon(node: TsNode, parent?: TsNode): boolean {
  return ENDS_IN_SEMICOLON.test(node.type) &&
    !(node.type === "VariableDeclaration" && parent?.type.startsWith("For"));
}

/** Whether a child is more of the same chain, and is broken with its parent. */
export function continues(node: TsNode, child: TsNode): boolean {
  if ("falseType" in node) {
    return child === node.falseType && "falseType" in child;
  }
  switch (node.type) {
    case "BinaryExpression":
    case "LogicalExpression":
      return child === node.left && child.type === node.type &&
        (child.operator === node.operator ||
          SAME_RANK.some((rank) =>
            rank.includes(child.operator) && rank.includes(node.operator)
          ));
    case "ConditionalExpression":
      return child === node.alternate && child.type === node.type;
    case "CallExpression":
    case "MemberExpression":
      return child.start === node.start &&
        /^(?:Call|Member)Expression$/.test(child.type);
    default:
      return false;
  }
}

/** Whether a node brings its own brackets, so that those around it stay close. */
export function hugs(node: TsNode): boolean {
  if (node.type === "ArrowFunctionExpression") return hugs(unwrap(node.body));
  if (node.type === "TemplateLiteral") {
    return node.quasis.some(({ value }) => value.raw.includes("\n"));
  }
  return /^(?:(?:Object|Array|Function)Expression|ObjectPattern|BlockStatement|MarkupValue)$/
    .test(node.type);
}

/** The style of the list in a node's brackets. Nothing if they hold no list. */
export function listStyleOf(
  { type }: { type: string },
  opener: string,
  last: TsNode | undefined,
): ListStyle | undefined {
  const commas = { separator: ",", bareEnd: /Rest/.test(last?.type ?? "") };
  switch (opener) {
    case "<":
      // A comma may follow the last type parameter, but not the last argument.
      return { ...commas, bareEnd: type === "TSTypeParameterInstantiation" };
    case "(":
      return CALL.test(type) || SIGNATURE.test(type) ? commas : undefined;
    case "[":
      return /^Array|^TSTupleType$/.test(type) ? commas : undefined;
  }
  if (STATEMENTS.test(type)) return { broken: true };
  switch (type) {
    case "TSInterfaceBody":
      return { separator: ";", broken: true };
    case "TSTypeLiteral":
      return { separator: ";", padding: "both" };
    case "TSMappedType":
      return;
    default:
      return { ...commas, padding: "both" };
  }
}

/** What goes between a node's pieces on one line. */
export function spacerFor(text: string, node: TsNode): Spacer {
  return (before, after) => {
    // `- -a` and `1 .toFixed()` mean something else without their spaces.
    const joint = text[before.end - 1] + text[after.start];
    const integer = after.label === "." && before.label === "Literal" &&
      /^[\d_]+$/.test(textOf(text, before));
    if (integer || joint === "--" || joint === "++") return " ";
    return touches(text, node, before, after) ? "" : spaced(before, after);
  };
}

function touches(
  text: string,
  { type, start }: { type: string; start: number },
  before: Piece,
  after: Piece,
): boolean {
  if (/^(?:Unary|Update|TaggedTemplate|TSNonNull)Expression$/.test(type)) {
    return before.kind === "part" || !/^[a-z]/.test(before.label);
  }
  if (/^(?:Binary|Logical|Conditional)Expression$|^TSConditional/.test(type)) {
    return false;
  }
  if (type === "TSTypeAssertion") {
    return after.kind === "token" || before.label !== "";
  }
  // Rust's `&str` parses as an intersection of one.
  if (type === "TSIntersectionType") {
    return before.start === start && before.label === "&";
  }
  if (type === "TSMappedType" && /^[-+]$/.test(before.label)) return true;
  if (type === "TSMappedType" && /^[-+]$/.test(after.label)) return true;
  const named = before.kind === "part" || before.label === "?";
  switch (after.label) {
    case ":":
    case "?":
    case "!":
      return true;
    case "*":
      return /^(?:function|yield)$/.test(before.label);
    case "TSTypeAnnotation":
      return text[after.start] === ":";
    case "TSTypeParameterDeclaration":
    case "TSTypeParameterInstantiation":
      return named;
    case "FunctionExpression":
      // That of a method starts at its parameters.
      return named && /[(<]/.test(text[after.start]);
    case "()":
      return named || before.label === "import";
    case "[]":
      return named;
    default:
      return false;
  }
}
