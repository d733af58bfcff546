/** The form in which each kind of completion returns its items. @module */
import type { Span } from "@ruitl/compiler";
import {
  type CompletionItem,
  InsertTextFormat,
  type Range,
} from "vscode-languageserver/node";
import type { Query } from "../query/mod.ts";

/** A completion, before it is converted for one editor's capabilities. */
export interface Suggestion extends CompletionItem {
  /** What it replaces in the template. */
  span: Span;
  /** What it writes, with tab stops. Without one, it writes its label. */
  snippet?: string;
  /** Adds what is too slow to work out for a whole list. */
  details?(query: Pick<Query, "token">): Promise<Partial<CompletionItem>>;
}

/** Plain text as it must be spelled in a snippet. */
export function literal(text: string): string {
  return text.replace(/[$\\]/g, "\\$&");
}

/** An item from HTML's or CSS's language service, placed in the template. */
export function fromService(
  { textEdit, insertTextFormat, ...item }: CompletionItem,
  toSpan: (range: Range) => Span,
): Suggestion[] {
  if (!textEdit || !("range" in textEdit)) return [];
  const { range, newText } = textEdit;
  const isSnippet = insertTextFormat === InsertTextFormat.Snippet;
  const snippet = isSnippet ? newText : literal(newText);
  return [{ ...item, span: toSpan(range), snippet }];
}

export function itemOf(
  { span, snippet, details: _, ...item }: Suggestion,
  { file, capabilities }: Query,
): CompletionItem {
  const isSnippet = snippet !== undefined &&
    capabilities.textDocument?.completion?.completionItem?.snippetSupport;
  const text = isSnippet
    ? snippet
    : snippet
    ? withoutStops(snippet)
    : item.label;
  return {
    ...item,
    textEdit: file.edit({ span, text }),
    insertTextFormat: isSnippet ? InsertTextFormat.Snippet : undefined,
  };
}

function withoutStops(snippet: string): string {
  return snippet.replace(
    /\\(.)|\$\d+|\$\{\d+:([^}]*)\}/g,
    (_, escaped, text) => escaped ?? text ?? "",
  );
}
