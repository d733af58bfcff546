/** What the syntax tree has at a cursor. @module */
import type { Call, Code, Declaration, Element, Node } from "@ruitl/compiler";
import {
  type Component,
  forEachChild,
  type TsNode,
  walkScoped,
} from "@ruitl/compiler/editor";
import type { TemplateFile } from "../workspace/template_file.ts";
import { isWithin, touches } from "../workspace/text.ts";

/** What surrounds a cursor. */
export interface CursorContext {
  declaration?: Declaration;
  component?: Component;
  /** The markup that it touches, outermost first. */
  nodes: Node[];
  code?: Code;
}

/** The TypeScript in a declaration, apart from what is in its markup. */
export function codeInHead(declaration: Declaration): Code[] {
  if (declaration.kind === "import") return [];
  if (declaration.kind === "statement") return [declaration.code];
  const list = declaration.kind === "ruitl"
    ? declaration.parameters
    : declaration.props;
  return [
    ...declaration.typeParameters.flatMap((
      one,
    ) => [...one.bounds, one.default]),
    ...(list?.items ?? []).flatMap((one) => [one.type, one.default, one.where]),
  ].filter((code) => code !== undefined);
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
    code: codeInHead(declaration).find((code) => touches(code, offset)),
  };
  if (declaration.kind !== "ruitl") return cursor;
  walkScoped(declaration.body.nodes, file.outline.scope, {
    node(node) {
      if (node.start < offset && offset <= node.end) cursor.nodes.push(node);
    },
    code(code) {
      if (touches(code, offset)) cursor.code = code;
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

/** Every node of a piece of TypeScript, parents first. */
export function nodesIn(code: Code | undefined): TsNode[] {
  const nodes = code?.ast ? [code.ast] : [];
  for (const node of nodes) forEachChild(node, (child) => nodes.push(child));
  return nodes;
}
