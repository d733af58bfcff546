/** Renames a component, a prop or a TypeScript name across a project. @module */
import { textOf } from "@ruitl/compiler/editor";
import {
  LSPErrorCodes,
  MessageType,
  type PrepareRenameResult,
  ResponseError,
  ShowMessageRequest,
  type WorkspaceEdit,
} from "vscode-languageserver/node";
import type { Editor } from "../protocol/mod.ts";
import { folderOf, type Query } from "../query/mod.ts";
import { mentionAt, nameOf } from "../syntax/mod.ts";
import { wordAt } from "../workspace/mod.ts";
import { keyOf } from "../features/mod.ts";
import {
  type Occurrence,
  occurrencesOf,
  type Renamed,
  renamedByTypeScript,
  targetAt,
} from "./occurrences.ts";
import { isOwnName } from "./ownership.ts";
import { renameConflict } from "./rename_conflicts.ts";

const TEMPLATES_ONLY = { title: "Rename in templates only" };

/** The name that a rename at the cursor would change. */
export async function prepareRename(
  query: Query,
  offset: number,
): Promise<PrepareRenameResult | undefined> {
  const { file } = query;
  const target = await targetAt(query, offset, "keep");
  if (!target) return;
  const word = mentionAt(file, folderOf(query), offset)?.span ??
    wordAt(file.text, offset);
  const placeholder = textOf(file.text, word);
  return { range: file.range(word), placeholder };
}

export async function rename(
  query: Query,
  offset: number,
  typed: string,
  editor: Editor,
): Promise<WorkspaceEdit> {
  const target = await targetAt(query, offset, "keep");
  if (!target) throw refusal("there is nothing to rename here");
  const { entity } = target;
  const isType =
    mentionAt(query.file, folderOf(query), offset)?.form === "type";
  if (isType && !typed.endsWith("Props")) {
    throw refusal("the name of a component's props type ends in `Props`");
  }
  const name = isType ? typed.slice(0, -"Props".length) : typed;
  const old = entity ? nameOf(entity).text : "";
  if (name === old) return {};

  const own = await occurrencesOf(query, entity);
  const folder = query.snapshot.folderOf(entity?.file ?? query.file);
  const conflict = renameConflict(name, entity, own, folder);
  if (conflict) throw refusal(conflict);
  const fromTypeScript = await renamedByTypeScript(query, target, name);
  if (!fromTypeScript && !(entity && await goesOnAnyway(query, editor))) {
    throw refusal("TypeScript could not look for every use");
  }
  if (!entity && !await isOwnName(query, offset, fromTypeScript ?? [])) {
    throw refusal("this name is built in, or belongs to a library");
  }
  const fromTemplates = own.filter(({ form }) => form !== "alias")
    .map((one) => ({ ...one, newText: spelling(one, old, name) }));
  return workspaceEdit(
    query,
    merged([...fromTemplates, ...fromTypeScript ?? []], name),
  );
}

function refusal(why: string): ResponseError {
  return new ResponseError(
    LSPErrorCodes.RequestFailed,
    `Cannot rename: ${why}.`,
  );
}

async function goesOnAnyway(
  { token }: Query,
  editor: Editor,
): Promise<boolean> {
  const choice = await editor.connection.sendRequest(ShowMessageRequest.type, {
    type: MessageType.Warning,
    message: "TypeScript did not answer, so .ts files would keep the old name.",
    actions: [TEMPLATES_ONLY],
  }, token).catch(() => null);
  return choice?.title === TEMPLATES_ONLY.title;
}

function spelling({ form }: Occurrence, old: string, name: string): string {
  if (form === "key") return `${name}: ${old}`;
  if (form === "value") return `${old}: ${name}`;
  return form === "type" ? `${name}Props` : name;
}

/**
 * Keeps one edit for each location. Two edits differ where a name is both a key
 * and a variable, as in a shorthand. Both are renamed, so the plain name is right.
 */
function merged(edits: readonly Renamed[], name: string): Renamed[] {
  return Array.from(
    Map.groupBy(edits, keyOf).values(),
    ([first, ...rest]) =>
      rest.every(({ newText }) => newText === first.newText)
        ? first
        : { ...first, newText: name },
  );
}

function workspaceEdit(query: Query, all: readonly Renamed[]): WorkspaceEdit {
  const documentChanges = Array.from(
    Map.groupBy(all, ({ uri }) => uri),
    ([uri, edits]) => ({
      textDocument: { uri, version: edits[0].version ?? null },
      edits: edits.map(({ range, newText }) => ({ range, newText })),
    }),
  );
  if (query.capabilities.workspace?.workspaceEdit?.documentChanges) {
    return { documentChanges };
  }
  const changes = documentChanges.map((
    one,
  ) => [one.textDocument.uri, one.edits]);
  return { changes: Object.fromEntries(changes) };
}
