/** The other places of the name at the cursor, and the other tag of a pair. @module */
import type { Span } from "@ruitl/compiler";
import {
  type DocumentHighlight,
  DocumentHighlightRequest,
  type LinkedEditingRanges,
} from "vscode-languageserver/node";
import { distinct, forward, type Query } from "../query/mod.ts";
import { contextAt, mentionAt, mentionsIn } from "../syntax/mod.ts";
import { type TemplateFile, touches } from "../workspace/mod.ts";

export async function highlights(
  query: Query,
  offset: number,
): Promise<DocumentHighlight[]> {
  const { file } = query;
  const { component, prop } = mentionAt(query, offset)?.entity ?? {};
  const spans = component
    ? mentionsIn(query)
      .filter(({ entity }) =>
        entity.component === component && entity.prop === prop
      )
      .map(({ span }) => span)
    : tagNamesAt(file, offset);
  const found = spans?.map((span) => ({ range: file.range(span) })) ??
    await forward(query, DocumentHighlightRequest.type, offset) ?? [];
  return distinct(found.map((one) => ({ ...one, uri: file.uri })))
    .map(({ uri: _, ...highlight }) => highlight);
}

export function linkedTags(
  { file }: Query,
  offset: number,
): LinkedEditingRanges | undefined {
  const ranges = tagNamesAt(file, offset)?.map((span) => file.range(span));
  return ranges && { ranges, wordPattern: "[A-Za-z][\\w:.-]*" };
}

/** The names in an element's two tags, if the cursor is on one of them. */
function tagNamesAt(file: TemplateFile, offset: number): Span[] | undefined {
  const element = contextAt(file, offset).nodes.at(-1);
  if (element?.kind !== "element" || !element.endTag) return;
  const start = element.endTag.start + "</".length;
  const names = [element.name, {
    start,
    end: start + element.name.text.length,
  }];
  return names.some((name) => touches(name, offset)) ? names : undefined;
}
