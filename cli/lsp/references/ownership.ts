/**
 * Keeps a rename out of libraries, and off the names that are built in.
 *
 * @module
 */
import { textOf } from "@ruitl/compiler/editor";
import type { Location } from "vscode-languageserver/node";
import { isInside, portablePath } from "../../fs/mod.ts";
import {
  definitionsOf,
  type FileEdit,
  isAboutTemplate,
  keyOf,
  type Query,
} from "../query/mod.ts";
import { documentPath, type SourceFile, wordAt } from "../workspace/mod.ts";

/**
 * Whether TypeScript's edits for the name at a cursor are all in the user's own
 * files, and take in its declaration or its import. Deno offers to rename every
 * use of anything at all, an array's `map` included.
 */
export async function isOwnName(
  query: Query<SourceFile>,
  offset: number,
  edits: readonly FileEdit[],
): Promise<boolean> {
  if (!edits.every((edit) => isOwnFile(query, edit))) return false;
  const edited = new Set(edits.map(keyOf));
  if (isAboutTemplate(query)) {
    const { file } = query;
    const { values, types } = file.outline.top;
    const name = textOf(file.text, wordAt(file.text, offset));
    const via = (values.get(name) ?? types.get(name))?.import?.binding;
    if (via && edited.has(keyOf(file.location(via.local)))) return true;
  } else if (edits.some(({ newText }) => newText.includes(" as "))) return true;
  return (await definitionsOf(query, offset))
    .some((definition) => edited.has(keyOf(definition)));
}

function isOwnFile(
  { snapshot, file, typescript }: Query<SourceFile>,
  { uri }: Location,
): boolean {
  const path = documentPath(uri);
  if (snapshot.files.has(path)) return true;
  const { project, root } = snapshot.layout.rootOf(file.path);
  return [project ?? root, ...typescript.workspace.folders].some((top) =>
    isInside(path, top) &&
    !portablePath(path, top).split("/").includes("node_modules")
  );
}
