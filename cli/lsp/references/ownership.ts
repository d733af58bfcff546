/**
 * Keeps a rename out of libraries, and off the names that are built in.
 *
 * @module
 */
import { textOf } from "@ruitl/compiler/editor";
import { isInside, portablePath } from "../../fs/mod.ts";
import {
  definitionsOf,
  folderOf,
  type Query,
  type SourceLocation,
} from "../query/mod.ts";
import { pathOfUri, wordAt } from "../workspace/mod.ts";
import { keyOf } from "../features/mod.ts";

/**
 * Whether TypeScript's edits for the name at a cursor are all in the user's own
 * files, and take in its declaration or its import. Deno offers to rename every
 * use of anything at all, an array's `map` included.
 */
export async function isOwnName(
  query: Query,
  offset: number,
  edits: readonly SourceLocation[],
): Promise<boolean> {
  if (!edits.every((edit) => isOwnFile(query, edit))) return false;
  const { text, outline: { top } } = query.file;
  const name = textOf(text, wordAt(text, offset));
  const via = (top.values.get(name) ?? top.types.get(name))?.import?.binding;
  const renamesImport = edits.some(({ inTemplate }) =>
    inTemplate?.file === query.file &&
    inTemplate.span.start === via?.local.start
  );
  if (renamesImport) return true;
  const edited = new Set(edits.map(keyOf));
  return (await definitionsOf(query, offset))
    .some((definition) => edited.has(keyOf(definition)));
}

function isOwnFile(query: Query, { uri, inTemplate }: SourceLocation): boolean {
  if (inTemplate) return true;
  const path = pathOfUri(uri);
  const { project, root } = folderOf(query).location;
  return [project ?? root, ...query.typescript.workspace.folders].some((top) =>
    path && isInside(path, top) &&
    !portablePath(path, top).split("/").includes("node_modules")
  );
}
