/** Go to definition, and to type definition. @module */
import { IMPLIED, resolveSpecifier, textOf } from "@ruitl/compiler/editor";
import {
  type Location,
  TypeDefinitionRequest,
} from "vscode-languageserver/node";
import {
  definitionsOf,
  distinct,
  findMention,
  folderOf,
  isAboutTemplate,
  type Query,
} from "../query/mod.ts";
import { contextAt, nameOf, scopedStyleAt } from "../syntax/mod.ts";
import { type SourceFile, touches, wordAt } from "../workspace/mod.ts";

export async function definition(
  query: Query<SourceFile>,
  offset: number,
): Promise<Location[]> {
  if (!isAboutTemplate(query)) return definitionsOf(query, offset);
  const known = await inTemplates(query, offset);
  if (known) return [known];
  const found = distinct(await definitionsOf(query, offset));
  const { file } = query;
  const name = textOf(file.text, wordAt(file.text, offset));
  const { component, code } = contextAt(file, offset);
  if (found.length > 0 || !component || !code || !IMPLIED.has(name)) {
    return found;
  }
  // No template declares these. All but `context` come with the component.
  return name === "context"
    ? typeDefinition(query, offset)
    : [file.location(nameOf({ file, component }))];
}

export async function typeDefinition(
  query: Query,
  offset: number,
): Promise<Location[]> {
  return distinct(
    await definitionsOf(query, offset, TypeDefinitionRequest.type),
  );
}

/** The component, prop, template or scoped style that is named at a cursor. */
async function inTemplates(
  query: Query,
  offset: number,
): Promise<Location | undefined> {
  const { declaration } = contextAt(query.file, offset);
  if (declaration?.kind === "import" && touches(declaration.path, offset)) {
    const folder = folderOf(query);
    const from = folder.nameOf(query.file);
    const name = resolveSpecifier(from, declaration.path.text);
    return folder.files.get(name ?? "")?.location({ start: 0, end: 0 });
  }
  const style = scopedStyleAt(query.file, offset);
  if (style) return query.file.location(style.name);
  const entity = (await findMention(query, offset))?.entity;
  // A template that was read back from a package's code is in no file.
  return entity?.file.path ? entity.file.location(nameOf(entity)) : undefined;
}
