/** Maps the places in a language service's answer to the user's files. @module */
import { isGenerated } from "@ruitl/compiler";
import type {
  Location,
  LocationLink,
  Position,
  Range,
  TextEdit,
  WorkspaceEdit,
} from "vscode-languageserver/node";
import {
  GeneratedFile,
  generatedFileOf,
  templateOf,
} from "../typescript/mod.ts";
import { pathOfUri, type Projection, type Snapshot } from "../workspace/mod.ts";

/** The fields by which the protocol's types name a place. */
type Placed = Partial<
  Location & LocationLink & { position: Position; replace: Range }
>;

/** An edit, with the file that it is for. */
export type FileEdit = Location & TextEdit;

/**
 * An answer with each place in it mapped; those that name no file are in
 * `document`. A part whose place
 * the user did not write is left out, and one whose place they wrote twice is
 * repeated. For a `definition`, a name that the compiler respelled counts too.
 */
export function inSources<R>(
  answer: R,
  snapshot: Snapshot,
  document?: Projection,
  definition = false,
): R | undefined {
  const mappers = new Map<string, Mapper>();
  if (document) mappers.set(document.uri, mapperOf(document, definition));
  const locate = (uri: string, range: Range): Location[] => {
    const mapper = mappers.get(uri) ?? mapperAt(uri, snapshot, definition);
    mappers.set(uri, mapper);
    return mapper(range);
  };
  const own = (range: Range) => document ? locate(document.uri, range) : [];
  const map = (value: unknown): unknown[] => {
    if (typeof value !== "object" || value === null) return [value];
    if (Array.isArray(value)) return [value.flatMap(map)];
    const part: Record<string, unknown> = { ...value };
    for (const key in part) {
      // `data` belongs to the service, which may be given it back.
      if (key !== "data" && typeof part[key] === "object") {
        part[key] = map(part[key])[0];
      }
    }
    const placed = value as Placed;
    const { uri, position, targetUri, targetSelectionRange } = placed;
    const range = placed.range ?? placed.replace;
    if (targetUri && targetSelectionRange) {
      return locate(targetUri, targetSelectionRange);
    }
    if (uri && range) {
      return locate(uri, range).map((one) => ({ ...part, ...one }));
    }
    if (range) return own(range).map(({ range }) => ({ ...part, range }));
    if (!position) return [part];
    return own({ start: position, end: position })
      .map(({ range }) => ({ ...part, position: range.start }));
  };
  return map(answer)[0] as R | undefined;
}

/** The text edits of a workspace edit, in whichever form it has them. */
export function editsIn(edit: WorkspaceEdit | null | undefined): FileEdit[] {
  const byUri = (edit?.documentChanges ?? []).flatMap((one) =>
    "edits" in one
      ? [[one.textDocument.uri, one.edits as TextEdit[]] as const]
      : []
  );
  return [...Object.entries(edit?.changes ?? {}), ...byUri]
    .flatMap(([uri, edits]) => edits.map((one) => ({ ...one, uri })));
}

type Mapper = (range: Range) => Location[];

function mapperOf(document: Projection, definition: boolean): Mapper {
  const { file } = document;
  return (range) => {
    const span = document.span(range);
    const spans = definition && document instanceof GeneratedFile
      ? document.originOf(span)
      : document.toSource(span);
    return spans.map((span) => file.location(span));
  };
}

function mapperAt(
  uri: string,
  snapshot: Snapshot,
  definition: boolean,
): Mapper {
  const path = pathOfUri(uri);
  const template = templateOf(path, snapshot);
  if (template) {
    return mapperOf(generatedFileOf(template, snapshot), definition);
  }
  // Only Deno's own extension can open the `deno:` addresses, which have no path.
  const script = path ? snapshot.scriptAt(path) : undefined;
  // A library may come without its templates. Its code is then all there is to show.
  const isShown = script && (definition || !isGenerated(script.text));
  return (range) => isShown ? [{ uri: script.uri, range }] : [];
}
