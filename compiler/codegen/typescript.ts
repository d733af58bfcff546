/** Copies the user's TypeScript, respelling the little that must change. @module */
import { type Outline, PRELUDE_TYPES } from "../analyze/mod.ts";
import {
  type Code,
  type Expression,
  markupIn,
  type MarkupValue,
} from "../syntax/mod.ts";
import type { Position } from "../ir/mod.ts";
import type { Edit } from "../source/mod.ts";
import {
  isStringLike,
  namesIn,
  type TsNode,
  type TypeUse,
} from "../typescript/mod.ts";
import type { Generator } from "./generator.ts";
import { markup } from "./operands.ts";

const NUMBERS = "u8 u16 u32 u64 i8 i16 i32 i64 usize isize f32 f64".split(" ");
const PRIMITIVES: ReadonlyMap<string, string> = new Map([
  ["String", "string"],
  ["str", "string"],
  ["bool", "boolean"],
  ...NUMBERS.map((name) => [name, "number"] as const),
]);
const COLLECTIONS: ReadonlyMap<string, string> = new Map([
  ["Vec", "Array"],
  ["HashMap", "Map"],
  ["HashSet", "Set"],
]);

/** The primitive type that one of Rust's names stands for in this file. */
export function primitiveFor(
  name: string | undefined,
  outline: Outline,
): string | undefined {
  return name && outline.freeTypes.has(name) ? PRIMITIVES.get(name) : undefined;
}

/** Writes an expression. */
export function expression(
  g: Generator,
  node: Expression,
  position: Position = "plain",
): void {
  if (node.kind === "code") {
    const edits: Edit[] = [];
    if (node.ast && position !== "plain") {
      guardAnds(g, node.ast, position, edits);
    }
    return code(g, node, edits);
  }
  g.out.write("(");
  code(g, node.test);
  g.out.write(") ? (");
  expression(g, node.consequent, position);
  g.out.write(") : (");
  if (node.alternate) expression(g, node.alternate, position);
  else g.out.write("undefined");
  g.out.write(")");
}

/** Writes code with these edits, and with TypeScript's names for types. */
export function code(
  g: Generator,
  node: Code,
  extra: readonly Edit[] = [],
): void {
  const { types = [], calls = [] } = node.ast ? namesIn(node.ast) : {};
  const edits: (Edit | { span: MarkupValue; text?: undefined })[] = [
    ...extra,
    ...types.flatMap((use) => respell(g, use)),
    ...calls.filter(({ callee }) => g.analysis.hiddenGlobals.has(callee.start))
      .map(({ callee }) => ({
        span: callee,
        text: g.importedName(callee.name),
      })),
    ...markupIn(node).map((span) => ({ span })),
  ];
  edits
    .sort((a, b) => a.span.start - b.span.start || a.span.end - b.span.end);
  let at = node.start;
  for (const { span, text } of edits) {
    const start = Math.max(span.start, at);
    if (start > at) g.out.copy({ start: at, end: start });
    if (text === undefined) {
      g.out.map(
        "statement",
        span,
        () => markup(g, span.body),
      );
    } else if (span.end > start) g.out.map("name", span, text);
    else g.out.write(text);
    at = span.end;
  }
  if (at < node.end || at === node.start) {
    g.out.copy({ start: at, end: node.end });
  }
}

function respell(g: Generator, { name: id, node }: TypeUse): Edit[] {
  const { outline, text } = g.analysis;
  const { name } = id;
  if (!outline.freeTypes.has(name)) return [];
  const primitive = PRIMITIVES.get(name);
  if (primitive) {
    const borrowed = name === "str" && text[id.start - 1] === "&";
    return [{
      span: { start: id.start - Number(borrowed), end: id.end },
      text: primitive,
    }];
  }
  const collection = COLLECTIONS.get(name);
  if (collection) {
    const hidden = outline.top.types.has(collection);
    return [{
      span: id,
      text: hidden ? `globalThis.${collection}` : collection,
    }];
  }
  // A value of the same name, such as a component, keeps these from being imported.
  if (PRELUDE_TYPES.has(name) && isTaken(name, g)) {
    return [{ span: id, text: `${g.$}.${name}` }];
  }
  const list = node.type === "TSTypeReference" && node.typeArguments;
  if (name !== "Option" || !list) return [];
  const bare = /^TS(?:Function|Constructor|Conditional)Type$/.test(
    list.params[0].type,
  );
  return [
    { span: { start: id.start, end: list.start + 1 }, text: bare ? "((" : "(" },
    {
      span: { start: list.end - 1, end: list.end },
      text: `${bare ? ")" : ""} | null | undefined)`,
    },
  ];
}

/** Whether the module has a value of this name from anywhere but the runtime. */
export function isTaken(name: string, g: Generator): boolean {
  return g.analysis.outline.scope.has(name) ||
    (g.analysis.imports.has(name) && g.importedName(name) === name);
}

const BEFORE_OPERATOR = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;

/** Makes each `a && b` whose result is printed give nothing when `a` is falsy. */
function guardAnds(
  g: Generator,
  node: TsNode | null,
  position: Position,
  edits: Edit[],
): void {
  const descend = (child: TsNode | null) =>
    guardAnds(g, child, position, edits);
  if (node?.type === "ParenthesizedExpression") descend(node.expression);
  else if (node?.type === "ArrayExpression") node.elements.forEach(descend);
  else if (node?.type === "ConditionalExpression") {
    descend(node.consequent);
    descend(node.alternate);
  } else if (node?.type === "LogicalExpression") {
    descend(node.right);
    if (node.operator !== "&&") return;
    if (position === "attribute" && !givesString(node.right)) return;
    BEFORE_OPERATOR.lastIndex = node.left.end;
    BEFORE_OPERATOR.test(g.analysis.text);
    const operator = BEFORE_OPERATOR.lastIndex;
    edits.push(
      { span: { start: node.start, end: node.start }, text: "(" },
      { span: { start: operator, end: operator + 2 }, text: "?" },
      { span: { start: node.end, end: node.end }, text: " : undefined)" },
    );
  }
}

function givesString(node: TsNode): boolean {
  if (node.type === "ParenthesizedExpression") {
    return givesString(node.expression);
  }
  if (node.type === "LogicalExpression") {
    return node.operator === "&&" && givesString(node.right);
  }
  return node.type === "ConditionalExpression"
    ? givesString(node.consequent) && givesString(node.alternate)
    : isStringLike(node);
}
