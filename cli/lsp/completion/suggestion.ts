/** The form in which each kind of completion returns its items. @module */
import type { Edit, Span } from "@ruitl/compiler";
import {
  type CompletionItem,
  CompletionResolveRequest,
  InsertTextFormat,
  type TextEdit,
} from "vscode-languageserver/node";
import { documentAt, forDisplay, type Query, send } from "../query/mod.ts";
import type { Repaired } from "../syntax/mod.ts";
import { wordAt } from "../workspace/mod.ts";

/** A completion, before it is converted for one editor's capabilities. */
export interface Suggestion extends CompletionItem {
  /** What it replaces in the template. */
  span: Span;
  /** What it writes, with tab stops. Without one, it writes its label. */
  snippet?: string;
  /** The import that it needs. */
  edits?: Edit[];
  /** Adds what is too slow to work out for a whole list. */
  details?(query: Pick<Query, "token">): Promise<Partial<CompletionItem>>;
}

/** Plain text as it must be spelled in a snippet. */
export function literal(text: string): string {
  return text.replace(/[$\\]/g, "\\$&");
}

/**
 * An item of a language service, for the cursor at `offset` in the repaired
 * template that `query` is about.
 */
export function fromService(
  query: Query,
  { restore }: Pick<Repaired, "restore">,
  offset: number,
  item: CompletionItem,
): Suggestion {
  const { file } = query;
  const { label, kind, sortText, filterText, tags, documentation } = item;
  const edit = item.textEdit as TextEdit | undefined;
  const text = edit?.newText ?? item.insertText;
  const isSnippet = item.insertTextFormat === InsertTextFormat.Snippet;
  const details: Suggestion["details"] = async ({ token }) => {
    const document = documentAt(query, offset);
    const { type } = CompletionResolveRequest;
    const full = await send({ ...query, token }, document, type, item);
    const detail = full?.detail && forDisplay(full.detail);
    return { detail, documentation: full?.documentation };
  };
  return {
    label,
    kind,
    sortText,
    filterText,
    tags,
    documentation,
    command: item.command?.command.startsWith("editor.")
      ? item.command
      : undefined,
    span: restore(edit ? file.span(edit.range) : wordAt(file.text, offset)),
    snippet: text && (isSnippet ? text : literal(text)),
    details: item.data && details,
  };
}

export function itemOf(
  { span, snippet, edits, details: _, ...item }: Suggestion,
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
    additionalTextEdits: edits?.map((edit) => file.edit(edit)),
    insertTextFormat: isSnippet ? InsertTextFormat.Snippet : undefined,
  };
}

function withoutStops(snippet: string): string {
  return snippet.replace(
    /\\(.)|\$\d+|\$\{\d+:([^}]*)\}/g,
    (_, escaped, text) => escaped ?? text ?? "",
  );
}
