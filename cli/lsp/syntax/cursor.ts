/** What the syntax tree has at a cursor. @module */
import type {
  Block,
  Call,
  Code,
  Declaration,
  Element,
  Node,
  Span,
} from "@ruitl/compiler";
import {
  type Component,
  forEachChild,
  markupIn,
  type TsNode,
  walkScoped,
} from "@ruitl/compiler/editor";
import { isWithin, type TemplateFile, touches } from "../workspace/mod.ts";

/** What surrounds a cursor. */
export interface CursorContext {
  declaration?: Declaration;
  component?: Component;
  /** The markup that it touches, outermost first. */
  nodes: Node[];
  /** The innermost TypeScript, unless the cursor is in markup inside that. */
  code?: Code;
  /** The braces of the innermost `ruitl { … }`. */
  markup?: Block;
}

/** The component that a declaration is part of. */
export function componentOf(
  file: TemplateFile,
  declaration: Declaration | undefined,
): Component | undefined {
  const name = declaration && "name" in declaration && declaration.name.text;
  return file.outline.components.find((one) => one.name === name);
}

export function contextAt(file: TemplateFile, offset: number): CursorContext {
  const declaration = file.template.declarations
    .findLast((one) => touches(one, offset));
  if (!declaration) return { nodes: [] };
  const cursor: CursorContext = {
    declaration,
    component: componentOf(file, declaration),
    nodes: [],
  };
  walkScoped([declaration], file.outline.scope, {
    node(node) {
      if (node.start < offset && offset <= node.end) cursor.nodes.push(node);
    },
    code(code) {
      if (!touches(code, offset)) return;
      // Code inside a `ruitl { … }` is visited after the code around it.
      const value = markupIn(code).find(({ body }) => isWithin(body, offset));
      cursor.code = value ? undefined : code;
      cursor.markup = value?.body ?? cursor.markup;
    },
  });
  return cursor;
}

/** The call between whose parentheses the cursor is. */
export function callAround(
  { nodes }: CursorContext,
  text: string,
  offset: number,
): Call | undefined {
  const call = nodes.at(-1);
  if (call?.kind !== "call") return;
  const isOpen = text[call.list.end - 1] !== ")";
  return isWithin(call.list, offset) || (isOpen && offset === call.list.end)
    ? call
    : undefined;
}

/** The element in whose start tag the cursor is. */
export function tagAround(
  { nodes }: CursorContext,
  text: string,
  offset: number,
): Element | undefined {
  const node = nodes.at(-1);
  if (node?.kind !== "element") return;
  const { end } = node.startTag;
  return offset < end || (offset === end && text[end - 1] !== ">")
    ? node
    : undefined;
}

/** A name's span, without its quotes if it has any. */
export function unquoted(text: string, { start, end }: Span): Span {
  const inset = Number(/["']/.test(text[start]));
  return { start: start + inset, end: end - inset };
}

/** Every node of a piece of TypeScript, parents first. */
export function nodesIn(code: Code | undefined): TsNode[] {
  const nodes = code?.ast ? [code.ast] : [];
  for (const node of nodes) forEachChild(node, (child) => nodes.push(child));
  return nodes;
}
