/**
 * Finds the components that a template takes from a package or a `mod.ts`.
 * TypeScript says which generated file each comes from.
 *
 * @module
 */
import { type Call, isGenerated, type Reference } from "@ruitl/compiler";
import {
  DefinitionRequest,
  type Location,
  type LocationLink,
  RequestType,
} from "vscode-languageserver/node";
import { importedCalls } from "../../type_check/mod.ts";
import {
  calleeOf,
  declarationsIn,
  type Entity,
  isComponentName,
  type Mention,
  mentionAt,
} from "../syntax/mod.ts";
import { generatedFileOf, templateOf } from "../typescript/mod.ts";
import {
  pathOfUri,
  readText,
  TemplateFile,
  Text,
  uriOfPath,
  wordAt,
} from "../workspace/mod.ts";
import { send } from "./forward.ts";
import { generatedCodeOf, type Query } from "./query.ts";

/** Deno's request for the text of a module that it has downloaded. */
const REMOTE_TEXT = new RequestType<
  { textDocument: { uri: string } },
  string | null,
  void
>("deno/virtualTextDocument");

/** The component that a call is to, wherever it comes from. */
export async function findCallee(
  query: Query,
  call: Call,
): Promise<Entity | undefined> {
  return calleeOf(query, call) ?? calleeOf(await withImported(query), call);
}

/** The component or prop that is named at a cursor, wherever it comes from. */
export async function findMention(
  query: Query,
  offset: number,
): Promise<Mention | undefined> {
  return mentionAt(query, offset) ??
    mentionAt(await withImported(query), offset);
}

/** The same query, which also knows the components of other modules. */
export async function withImported(query: Query): Promise<Query> {
  const { template } = query.file;
  const places = new Map<Reference, number>();
  for (const { specifier, name, call } of importedCalls(template)) {
    places.set(`${specifier}#${name}`, call.name.start);
  }
  for (const node of template.declarations) {
    if (node.kind !== "import" || node.path.text.endsWith(".ruitl")) continue;
    for (const { imported, local, typeOnly } of node.bindings) {
      if (typeOnly || !isComponentName(imported)) continue;
      places.set(`${node.path.text}#${imported}`, local.start);
    }
  }
  const imported = new Map<Reference, Entity>();
  await Promise.all(Array.from(places, async ([reference, offset]) => {
    const entity = await componentAt(query, offset);
    if (entity) imported.set(reference, entity);
  }));
  return { ...query, imported };
}

/** The generated module, and the place in it, that define the name at an offset. */
export async function definingModule(
  query: Query,
  offset: number,
): Promise<{ uri: string; code: Text; offset: number } | undefined> {
  const own = generatedCodeOf(query);
  const at = own.toGenerated(offset);
  if (at === undefined) return;
  const answer = await send(query, own, DefinitionRequest.type, own.params(at));
  const found = [answer ?? []].flat()
    .map((one: Location | LocationLink) =>
      "uri" in one
        ? one
        : { uri: one.targetUri, range: one.targetSelectionRange }
    )
    .find(({ uri }) => uri.endsWith("_ruitl.ts") && uri !== own.uri);
  const code = found && await codeAt(query, found.uri);
  if (!found || !code || !isGenerated(code.text)) return;
  return { uri: found.uri, code, offset: code.offset(found.range.start) };
}

async function codeAt(query: Query, uri: string): Promise<Text | undefined> {
  const path = pathOfUri(uri);
  const template = templateOf(path, query.snapshot);
  if (template) return generatedFileOf(template, query.snapshot);
  const { typescript, file } = query;
  const raw = path ? readText(path) : await typescript
    .ask({ ...query, files: [file] }, REMOTE_TEXT, { textDocument: { uri } });
  return raw ? new Text(raw) : undefined;
}

async function componentAt(
  query: Query,
  offset: number,
): Promise<Entity | undefined> {
  const module = await definingModule(query, offset);
  if (!module) return;
  const { text } = module.code;
  const { start, end } = wordAt(text, module.offset);
  const name = text.slice(start, end);
  const file = templateBeside(query, module.uri) ??
    new TemplateFile("", module.uri, declarationsIn(text, name));
  const component = file.outline.components.find((one) => one.name === name);
  return component && { file, component };
}

/** The template of a generated module. Deno downloads none with a package. */
function templateBeside(
  { snapshot }: Query,
  uri: string,
): TemplateFile | undefined {
  const path = pathOfUri(uri)?.replace(/_ruitl\.ts$/, ".ruitl");
  if (!path || snapshot.files.has(path)) return snapshot.files.get(path ?? "");
  const raw = readText(path);
  return raw ? new TemplateFile(path, uriOfPath(path), raw) : undefined;
}
