/** What the syntax tree has at a cursor. @module */
import {
  type Block,
  type Call,
  type Code,
  type Declaration,
  type Element,
  type Name,
  type Node,
  parse,
  type Span,
  type StaticValue,
} from "@ruitl/compiler";
import {
  childListsOf,
  type Component,
  directiveOf,
  forEachChild,
  markupIn,
  namesIn,
  type TsNode,
  walk,
  walkScoped,
} from "@ruitl/compiler/editor";
import { isVoidElement } from "@ruitl/runtime/tables";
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

/** Whether a cursor is on the name of a type. */
export function isAtType({ code }: CursorContext, offset: number): boolean {
  return !!code?.ast &&
    namesIn(code.ast).types.some(({ name }) => touches(name, offset));
}

/** The scoped style that the implied name `scoped` stands for, if that is at a cursor. */
export function scopedStyleAt(
  file: TemplateFile,
  offset: number,
): Element | undefined {
  const { declaration, component } = contextAt(file, offset);
  if (!declaration || !component?.reads.has("scoped")) return;
  let isImplied = false;
  walkScoped([declaration], component.scope, {
    code({ ast }, scope) {
      isImplied ||= !!ast && !scope.has("scoped") &&
        namesIn(ast).values.some((use) =>
          use.name === "scoped" && touches(use, offset)
        );
    },
  });
  return isImplied ? component.scopedStyles[0] : undefined;
}

/** Whether an offset is in a `//` or a `/*` comment. */
export function isInComment(
  { text, template }: TemplateFile,
  offset: number,
): boolean {
  return template.comments.some(({ start, end }) =>
    start < offset && offset < end + Number(text[start + 1] === "/")
  );
}

/** Whether an element could start at an offset. */
export function isInMarkup(file: TemplateFile, offset: number): boolean {
  const { declaration, nodes, code, markup } = contextAt(file, offset);
  if (code || isInComment(file, offset)) return false;
  const holder = nodes.findLast((node) =>
    node.kind === "verbatim" ||
    isWithin(node, offset) && node.kind !== "text" && node.kind !== "space"
  );
  if (holder?.kind === "element") {
    const { name, startTag, endTag } = holder;
    return !/^(?:script|style|textarea|title)$/i.test(name.text) &&
      offset >= startTag.end && offset <= (endTag?.start ?? offset);
  }
  const blocks = holder
    ? childListsOf(holder)
    : [markup, declaration?.kind === "ruitl" ? declaration.body : undefined];
  return blocks.some((block) => block && isWithin(block, offset));
}

/** The innermost element that has started before an offset, and not yet ended. */
export function openElementAt(
  file: TemplateFile,
  offset: number,
): Element | undefined {
  const { markup } = contextAt(file, offset);
  // An expression that is cut short does not parse, so its markup is read alone.
  const before = markup
    ? "ruitl A()".padEnd(markup.start) + file.text.slice(markup.start, offset)
    : file.text.slice(0, offset);
  let open: Element | undefined;
  walk(parse(before).declarations.slice(-1), (node) => {
    if (node.kind !== "element" || node.end < before.length) return;
    const isWhole = node.endTag || node.selfClosing ||
      !node.xml && isVoidElement(node.name.text.toLowerCase());
    if (!isWhole) open = node;
  });
  return open;
}

/** The value of an element's attribute, if it is plain text. */
export function staticValue(
  { attributes }: Element,
  name: string,
): StaticValue | undefined {
  const item = attributes.filter((one) => one.kind === "attribute")
    .find((one) => one.name.text.toLowerCase() === name);
  return item?.value?.kind === "static" ? item.value : undefined;
}

/** The values that name files, if an element has `ruitl:asset`. */
export function assetPathsOf(element: Element): StaticValue[] {
  if (!directiveOf(element, "ruitl:asset")) return [];
  return ["src", "href", "poster", "data"]
    .flatMap((name) => staticValue(element, name) ?? []);
}

/** The paths that a template's imports and assets have, in their quotes. */
export function pathsIn({ template: { declarations } }: TemplateFile): Name[] {
  const paths = declarations.flatMap((one) =>
    one.kind === "import" ? one.path : []
  );
  walk(declarations, (node) => {
    if (node.kind === "element") paths.push(...assetPathsOf(node));
  });
  return paths;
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
