/** Every place in a project that names one thing. @module */
import type { Span } from "@ruitl/compiler";
import { textOf } from "@ruitl/compiler/editor";
import {
  type Location,
  ReferencesRequest,
  RenameRequest,
  type RequestType,
} from "vscode-languageserver/node";
import { runTask } from "../protocol/mod.ts";
import {
  type Context,
  definitionsOf,
  distinct,
  documentAt,
  editsIn,
  type FileEdit,
  inSources,
  isAboutTemplate,
  keyOf,
  type Query,
  send,
  withImported,
} from "../query/mod.ts";
import {
  type Entity,
  type Mention,
  mentionAt,
  mentionsIn,
  nameOf,
  unquoted,
  type View,
} from "../syntax/mod.ts";
import { generatedFileOf, projectsOf } from "../typescript/mod.ts";
import { configOf } from "../../project/locate.ts";
import {
  documentPath,
  type Projection,
  type SourceFile,
  type TemplateFile,
  Text,
  uriOfPath,
  wordAt,
} from "../workspace/mod.ts";

/** What a search is for: a component or a prop, or else a name of TypeScript's. */
export interface Target {
  entity?: Entity;
  /** The name at the cursor. */
  word: Span;
  /** The places at which TypeScript is asked. */
  starts: { document: Projection; offset: number; suffix: "" | "Props" }[];
}

/** What the name at a cursor stands for, in a template or in a script. */
export async function targetAt(
  query: Query<SourceFile>,
  offset: number,
  aliases: "follow" | "keep",
): Promise<Target | undefined> {
  const mention = isAboutTemplate(query) ? mentionAt(query, offset) : undefined;
  const word = mention?.span ?? wordAt(query.file.text, offset);
  const entity = mention?.form === "alias" && aliases === "keep"
    ? undefined
    : mention?.entity ?? await definedEntity(query, offset);
  if (entity) return { entity, word, starts: startsOf(entity, query) };
  const document = documentAt(query, offset);
  const at = document.toGenerated(offset);
  const isMarkup = /^(?:html|css)$/.test(document.languageId);
  if (at === undefined || isMarkup || word.start === word.end) return;
  return { word, starts: [{ document, offset: at, suffix: "" }] };
}

/** Finds the prop in `Card({ title })`, or the component in `ui.Card`. */
async function definedEntity(
  query: Query<SourceFile>,
  offset: number,
): Promise<Entity | undefined> {
  const { snapshot, file: { text } } = query;
  const [first] = await definitionsOf(query, offset);
  const file = first && snapshot.files.get(documentPath(first.uri));
  const found = file &&
    mentionAt({ file, snapshot }, file.offset(first.range.start));
  if (found?.role !== "declaration") return;
  const { entity } = found;
  const name = nameOf(entity).text;
  const names = entity.prop ? [name] : [name, `${name}Props`];
  return names.includes(textOf(text, wordAt(text, offset)))
    ? entity
    : undefined;
}

function startsOf(entity: Entity, { snapshot }: Context): Target["starts"] {
  const { file, component, prop } = entity;
  const generated = generatedFileOf(file, snapshot);
  const copy = (offset: number | undefined) =>
    offset === undefined ? undefined : generated.toGenerated(offset);
  const start = (at: number | undefined, suffix: "" | "Props" = "") =>
    at === undefined ? [] : [{ document: generated, offset: at, suffix }];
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
export interface Occurrence extends Location, Pick<Mention, "form" | "role"> {
  /** Absent in `ruitl.toml`. */
  file?: TemplateFile;
}

/** The occurrences in templates and `ruitl.toml` that need no types to find. */
export async function occurrencesOf(
  context: Context,
  entity: Entity | undefined,
): Promise<Occurrence[]> {
  if (!entity) return [];
  const { snapshot, token } = context;
  const folder = snapshot.folderOf(entity.file);
  const found: Occurrence[] = [];
  const views: View[] = [...folder.files.values()]
    .filter(({ text }) => text.includes(entity.component.name))
    .map((file) => ({ file, snapshot }));
  // TypeScript does not tie a slot inside `if` or `match` to the prop that it fills.
  for (const file of entity.prop ? snapshot.files.values() : []) {
    if (!file.text.includes(`slot ${entity.prop?.name}`)) continue;
    views.push(await withImported({ ...context, file }));
  }
  await runTask(views, { token }, (view) => {
    const { file } = view;
    for (
      const { span, form, role, entity: other } of mentionsIn(view)
    ) {
      if (other.component === entity.component && other.prop === entity.prop) {
        found.push({ ...file.location(span), file, form, role });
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

/** Asks TypeScript at each of a target's places, or gives up at the first silence. */
async function search<P, R, E, T extends Location>(
  query: Query<SourceFile>,
  { entity, starts }: Target,
  type: RequestType<P, R, E>,
  more: (suffix: string) => Partial<NoInfer<P>>,
  read: (answer: NoInfer<R>) => T[],
): Promise<T[] | undefined> {
  const { snapshot, file } = query;
  const files = projectsOf([file, entity?.file ?? file], snapshot);
  const found: T[] = [];
  for (const { document, offset, suffix } of starts) {
    const params = { ...document.params(offset), ...more(suffix) } as P;
    const answer = await send(query, document, type, params, files);
    if (answer === undefined) return;
    found.push(...inSources(read(answer), snapshot, document) ?? []);
  }
  return found;
}

/** TypeScript's edits for a rename, or `undefined` if it gave no answer. */
export function renamedByTypeScript(
  query: Query<SourceFile>,
  target: Target,
  name: string,
): Promise<FileEdit[] | undefined> {
  const more = (suffix: string) => ({ newName: name + suffix });
  return search(query, target, RenameRequest.type, more, editsIn);
}

/** Every use of the name at a cursor, in templates and in TypeScript. */
export async function references(
  query: Query<SourceFile>,
  offset: number,
  includeDeclaration: boolean,
): Promise<Location[]> {
  const target = await targetAt(query, offset, "follow");
  if (!target) return [];
  const own = await occurrencesOf(query, target.entity);
  const more = () => ({ context: { includeDeclaration } });
  const others = await search(
    query,
    target,
    ReferencesRequest.type,
    more,
    (all) => all ?? [],
  );
  const declarations = new Set(
    own.filter(({ role }) => role === "declaration").map(keyOf),
  );
  return distinct([...own, ...others ?? []])
    .filter((one) => includeDeclaration || !declarations.has(keyOf(one)))
    .map(({ uri, range }) => ({ uri, range }));
}
