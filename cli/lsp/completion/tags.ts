/** Completes tags, attributes and their values. @module */
import { type Element, parse, type Span } from "@ruitl/compiler";
import { walk } from "@ruitl/compiler/editor";
import { isVoidElement } from "@ruitl/runtime/tables";
import {
  CompletionItemKind,
  InsertTextFormat,
} from "vscode-languageserver/node";
import { Tag } from "../embedded/html.ts";
import type { Repaired } from "../syntax/repair.ts";
import { literal, type Suggestion } from "./suggestion.ts";

/** What HTML allows at the cursor in a start tag. */
export function inStartTag(
  repaired: Repaired,
  element: Element,
  offset: number,
): Suggestion[] {
  const tag = new Tag(repaired.file.text, element);
  return tag.complete(offset).flatMap(
    ({ textEdit, insertTextFormat, ...item }) => {
      // The service sees one tag, so it knows nothing of doctypes or end tags.
      if (!textEdit || !("range" in textEdit) || /^[/!]/.test(item.label)) {
        return [];
      }
      const { range, newText } = textEdit;
      const isSnippet = insertTextFormat === InsertTextFormat.Snippet;
      const snippet = isSnippet ? newText : literal(newText);
      return { ...item, span: repaired.restore(tag.span(range)), snippet };
    },
  );
}

/** The end of the element that is open at the `<` just before `span`. */
export function endTag(text: string, span: Span): Suggestion[] {
  const upTo = span.start - 1;
  const declaration = parse(text.slice(0, upTo)).declarations.at(-1);
  let open: Element | undefined;
  walk(declaration?.kind === "ruitl" ? declaration.body.nodes : [], (node) => {
    if (node.kind !== "element" || node.end < upTo) return;
    const isWhole = node.endTag || node.selfClosing ||
      isVoidElement(node.name.text.toLowerCase());
    if (!isWhole) open = node;
  });
  if (!open) return [];
  const label = `/${open.name.text}`;
  return [{
    label,
    kind: CompletionItemKind.Property,
    sortText: " ",
    span,
    snippet: literal(label) + (text[span.end] === ">" ? "" : ">"),
  }];
}
