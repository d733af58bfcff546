/** Go to definition, and to type definition. @module */
import { resolveSpecifier } from "@ruitl/compiler/editor";
import type { Location } from "vscode-languageserver/node";
import {
  definitionsOf,
  folderOf,
  locationIn,
  type Query,
  type SourceLocation,
} from "../query/mod.ts";
import { contextAt, mentionAt, nameOf } from "../syntax/mod.ts";
import { touches } from "../workspace/mod.ts";

export async function definition(
  query: Query,
  offset: number,
): Promise<Location[]> {
  const entity = mentionAt(query.file, folderOf(query), offset)?.entity;
  const known = entity
    ? locationIn(entity.file, nameOf(entity))
    : importedTemplate(query, offset);
  return locationsOf(known ? [known] : await definitionsOf(query, offset));
}

export async function typeDefinition(
  query: Query,
  offset: number,
): Promise<Location[]> {
  return locationsOf(await definitionsOf(query, offset, "type"));
}

/** Converts locations for the protocol, and drops duplicates. */
export function locationsOf(all: readonly SourceLocation[]): Location[] {
  const locations = all.map(({ uri, range }) => ({ uri, range }));
  return [...new Map(locations.map((one) => [keyOf(one), one])).values()];
}

/** The same for any two locations that start at one place. */
export function keyOf({ uri, range: { start } }: Location): string {
  return `${uri} ${start.line} ${start.character}`;
}

function importedTemplate(
  query: Query,
  offset: number,
): SourceLocation | undefined {
  const { declaration } = contextAt(query.file, offset);
  if (declaration?.kind !== "import" || !touches(declaration.path, offset)) {
    return;
  }
  const folder = folderOf(query);
  const name = resolveSpecifier(
    folder.nameOf(query.file),
    declaration.path.text,
  );
  const file = folder.files.get(name ?? "");
  return file && locationIn(file, { start: 0, end: 0 });
}
