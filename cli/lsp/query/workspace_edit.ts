/** Gathers edits into the form that the editor takes. @module */
import type { Location, WorkspaceEdit } from "vscode-languageserver/node";
import { documentPath } from "../workspace/mod.ts";
import type { FileEdit } from "./map_answer.ts";
import type { Context } from "./query.ts";

export function workspaceEdit(
  { snapshot: { files, scripts }, capabilities }: Context,
  all: readonly FileEdit[],
): WorkspaceEdit {
  const documentChanges = Array.from(
    Map.groupBy(all, ({ uri }) => uri),
    ([uri, edits]) => {
      const path = documentPath(uri);
      const version = (files.get(path) ?? scripts.get(path))?.version ?? null;
      return {
        textDocument: { uri, version },
        edits: edits.map(({ range, newText }) => ({ range, newText })),
      };
    },
  );
  if (capabilities.workspace?.workspaceEdit?.documentChanges) {
    return { documentChanges };
  }
  const changes = documentChanges
    .map(({ textDocument, edits }) => [textDocument.uri, edits]);
  return { changes: Object.fromEntries(changes) };
}

/** The same for any two locations that start at one place. */
export function keyOf({ uri, range: { start } }: Location): string {
  return `${uri} ${start.line} ${start.character}`;
}

/** Keeps the first of the items that start at each place. */
export function distinct<T extends Location>(all: readonly T[]): T[] {
  return Array.from(Map.groupBy(all, keyOf).values(), ([first]) => first);
}
