import { resolveSpecifier } from "@ruitl/compiler/editor";
import type { Location } from "vscode-languageserver/node";
import { type Query, treeOf } from "../query/query.ts";
import { nameOf } from "../syntax/entity.ts";
import { mentionAt } from "../syntax/mentions.ts";
import { placeAt } from "../syntax/cursor.ts";
import { definitionsOf, type Spot, spotIn } from "../query/locations.ts";
import { touches } from "../workspace/text.ts";

export async function definition(
  query: Query,
  offset: number,
): Promise<Location[]> {
  const entity = mentionAt(query.file, treeOf(query), offset)?.entity;
  const known = entity
    ? spotIn(entity.file, nameOf(entity))
    : importedTemplate(query, offset);
  return locationsOf(known ? [known] : await definitionsOf(query, offset));
}

export async function typeDefinition(
  query: Query,
  offset: number,
): Promise<Location[]> {
  return locationsOf(await definitionsOf(query, offset, "type"));
}

/** Spots as the protocol has them, each once. */
export function locationsOf(spots: readonly Spot[]): Location[] {
  const locations = spots.map(({ uri, range }) => ({ uri, range }));
  return [...new Map(locations.map((one) => [keyOf(one), one])).values()];
}

/** The same for any two locations that start at one place. */
export function keyOf({ uri, range: { start } }: Location): string {
  return `${uri} ${start.line} ${start.character}`;
}

function importedTemplate(query: Query, offset: number): Spot | undefined {
  const { declaration } = placeAt(query.file, offset);
  if (declaration?.kind !== "import" || !touches(declaration.path, offset)) {
    return;
  }
  const tree = treeOf(query);
  const name = resolveSpecifier(tree.nameOf(query.file), declaration.path.text);
  const file = tree.files.get(name ?? "");
  return file && spotIn(file, { start: 0, end: 0 });
}
