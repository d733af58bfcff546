/** Every place in a project that names one thing. @module */
import { textOf } from "@ruitl/compiler/editor";
import { ReferencesRequest, RenameRequest } from "vscode-languageserver/node";
import { runTask } from "../protocol/mod.ts";
import {
  definitionsOf,
  folderOf,
  generatedCodeOf,
  locationIn,
  locationMapper,
  positionIn,
  type Query,
  type SourceLocation,
} from "../query/mod.ts";
import {
  type Entity,
  type Mention,
  mentionAt,
  mentionsIn,
  nameOf,
  unquoted,
} from "../syntax/mod.ts";
import { generatedFileOf, projectOf } from "../typescript/mod.ts";
import { configOf } from "../../project/locate.ts";
import { Text, uriOfPath, wordAt } from "../workspace/mod.ts";
import { keyOf, locationsOf } from "../features/mod.ts";

/**
 * What a search is for: a component or a prop, or else a name of TypeScript's.
 */
export interface Target {
  entity?: Entity;
  /** The places in generated code at which TypeScript is asked. */
  starts: { params: ReturnType<typeof positionIn>; suffix: "" | "Props" }[];
}

/** What the name at a cursor stands for. */
export async function targetAt(
  query: Query,
  offset: number,
  aliases: "follow" | "keep",
): Promise<Target | undefined> {
  const mention = mentionAt(query.file, folderOf(query), offset);
  const entity = mention?.form === "alias" && aliases === "keep"
    ? undefined
    : mention?.entity ?? await definedEntity(query, offset);
  if (entity) return { entity, starts: startsOf(entity, query) };
  const generated = generatedCodeOf(query);
  const word = wordAt(query.file.text, offset);
  const at = generated.toGenerated(offset);
  if (at === undefined || word.start === word.end) return;
  return { starts: [{ params: positionIn(generated, at), suffix: "" }] };
}

/** Finds the prop in `Card({ title })`, or the component in `ui.Card`. */
async function definedEntity(
  query: Query,
  offset: number,
): Promise<Entity | undefined> {
  const [first] = await definitionsOf(query, offset);
  if (!first?.inTemplate) return;
  const { file, span } = first.inTemplate;
  const found = mentionAt(file, query.snapshot.folderOf(file), span.start);
  const { text } = query.file;
  const isSame = found?.role === "declaration" &&
    textOf(text, wordAt(text, offset)) === nameOf(found.entity).text;
  return isSame ? found.entity : undefined;
}

function startsOf(entity: Entity, { snapshot }: Query): Target["starts"] {
  const { file, component, prop } = entity;
  const generated = generatedFileOf(file, snapshot);
  const copy = (offset: number | undefined) =>
    offset === undefined ? undefined : generated.toGenerated(offset);
  const start = (at: number | undefined, suffix: "" | "Props" = "") =>
    at === undefined ? [] : [{ params: positionIn(generated, at), suffix }];
  if (prop) {
    // The field of the props type, which may come after the function.
    const field = generated.compiled.mappings.find((mapping) =>
      mapping.source.start === prop.node.name.start &&
      /^\??: (?!\$+_)/.test(
        generated.text.substring(
          mapping.generated.end,
          mapping.generated.end + 8,
        ),
      )
    );
    return start(field && unquoted(generated.text, field.generated).start);
  }
  const head = (component.declaration ?? component.definition)?.name;
  const type = generated.compiled.mappings.find(({ role, source }) =>
    role === "name" && source.start === head?.start
  );
  const own = file.outline.top.types.get(`${component.name}Props`);
  return [
    ...start(copy(component.definition?.name.start)),
    ...start(type?.generated.start ?? copy(own?.start), "Props"),
  ];
}

/** A mention, and where it is. */
export type Occurrence = SourceLocation & Pick<Mention, "form" | "role">;

/** The occurrences in templates and `ruitl.toml` that need no types to find. */
export async function occurrencesOf(
  query: Query,
  entity: Entity | undefined,
): Promise<Occurrence[]> {
  if (!entity) return [];
  const folder = query.snapshot.folderOf(entity.file);
  const found: Occurrence[] = [];
  const files = [...folder.files.values()]
    .filter(({ text }) => text.includes(entity.component.name));
  await runTask(files, { token: query.token }, (file) => {
    for (
      const { span, form, role, entity: other } of mentionsIn(file, folder)
    ) {
      if (other.component === entity.component && other.prop === entity.prop) {
        found.push({ ...locationIn(file, span), form, role });
      }
    }
  });
  const isRouted = !entity.prop && !entity.component.isPrivate &&
    folder.index.named(entity.component.name).length === 1;
  return isRouted
    ? found.concat(routesTo(entity, folder.location.project))
    : found;
}

function routesTo(
  { component }: Entity,
  project: string | undefined,
): Occurrence[] {
  const { file, routes = [] } = configOf(project) ?? {};
  if (!file) return [];
  const toml = new Text(file.text);
  return routes.filter((route) => route.component === component.name)
    .map(({ spans }) => {
      const start = toml.text.indexOf(component.name, spans.component.start);
      const range = toml.range({ start, end: start + component.name.length });
      return { uri: uriOfPath(file.path), range, form: "plain", role: "use" };
    });
}

/** A place that TypeScript would rename, and what it would write there. */
export type Renamed = SourceLocation & { newText: string };

/** TypeScript's edits for a rename, or `undefined` if it gave no answer. */
export async function renamedByTypeScript(
  query: Query,
  { starts }: Target,
  name: string,
): Promise<Renamed[] | undefined> {
  const { snapshot, typescript } = query;
  const scope = { ...query, files: projectOf(query.file, snapshot) };
  const found: Renamed[] = [];
  for (const { params, suffix } of starts) {
    const answer = await typescript.ask(scope, RenameRequest.type, {
      ...params,
      newName: name + suffix,
    });
    if (answer === undefined) return;
    for (const [uri, edits] of Object.entries(answer?.changes ?? {})) {
      const toSource = locationMapper(snapshot, uri);
      for (const { range, newText } of edits) {
        found.push(
          ...toSource(range).map((location) => ({ ...location, newText })),
        );
      }
    }
  }
  return found;
}

/** Every use of the name at a cursor, in templates and in TypeScript. */
export async function references(
  query: Query,
  offset: number,
  includeDeclaration: boolean,
) {
  const { snapshot, typescript } = query;
  const target = await targetAt(query, offset, "follow");
  if (!target) return [];
  const scope = { ...query, files: projectOf(query.file, snapshot) };
  const own = await occurrencesOf(query, target.entity);
  const found: SourceLocation[] = [...own];
  for (const { params } of target.starts) {
    const context = { includeDeclaration };
    const answer = await typescript
      .ask(scope, ReferencesRequest.type, { ...params, context });
    for (const [uri, all] of Map.groupBy(answer ?? [], ({ uri }) => uri)) {
      const toSource = locationMapper(snapshot, uri);
      found.push(...all.flatMap(({ range }) => toSource(range)));
    }
  }
  const declarations = new Set(
    own.filter(({ role }) => role === "declaration").map(keyOf),
  );
  return locationsOf(found)
    .filter((one) => includeDeclaration || !declarations.has(keyOf(one)));
}
