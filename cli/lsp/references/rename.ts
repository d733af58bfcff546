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
import {
  type Context,
  type FileEdit,
  keyOf,
  type Query,
  workspaceEdit,
} from "../query/mod.ts";
import { type Entity, nameOf } from "../syntax/mod.ts";
import type { SourceFile } from "../workspace/mod.ts";
import {
  type Occurrence,
  occurrencesOf,
  renamedByTypeScript,
  targetAt,
} from "./occurrences.ts";
import { isOwnName } from "./ownership.ts";
import { renameConflict } from "./rename_conflicts.ts";

const TEMPLATES_ONLY = { title: "Rename in templates only" };

/** The name that a rename at the cursor would change. */
export async function prepareRename(
  query: Query<SourceFile>,
  offset: number,
): Promise<PrepareRenameResult | undefined> {
  const { file } = query;
  const target = await targetAt(query, offset, "keep");
  if (!target) return;
  const { word } = target;
  const placeholder = textOf(file.text, word);
  return { range: file.range(word), placeholder };
}

export async function rename(
  query: Query<SourceFile>,
  offset: number,
  typed: string,
  editor: Editor,
): Promise<WorkspaceEdit> {
  const target = await targetAt(query, offset, "keep");
  if (!target) throw refusal("there is nothing to rename here");
  const { entity, word } = target;
  const old = entity ? nameOf(entity).text : "";
  const isType = entity && textOf(query.file.text, word) === `${old}Props`;
  if (isType && !typed.endsWith("Props")) {
    throw refusal("the name of a component's props type ends in `Props`");
  }
  const name = isType ? typed.slice(0, -"Props".length) : typed;
  if (name === old) return {};

  const fromTemplates = await renamedInTemplates(query, entity, name);
  const fromTypeScript = await renamedByTypeScript(query, target, name);
  if (!fromTypeScript && !(entity && await goesOnAnyway(query, editor))) {
    throw refusal("TypeScript could not look for every use");
  }
  if (!entity && !await isOwnName(query, offset, fromTypeScript ?? [])) {
    throw refusal("this name is built in, or belongs to a library");
  }
  return workspaceEdit(
    query,
    merged([...fromTemplates, ...fromTypeScript ?? []], name),
  );
}

/** The edits that need no types. It throws if the name would break something. */
export async function renamedInTemplates(
  context: Context,
  entity: Entity | undefined,
  name: string,
): Promise<FileEdit[]> {
  const own = await occurrencesOf(context, entity);
  const conflict = renameConflict(name, entity, own, context.snapshot);
  if (conflict) throw refusal(conflict);
  const old = entity ? nameOf(entity).text : "";
  return own.filter(({ form }) => form !== "alias")
    .map((one) => ({ ...one, newText: spelling(one, old, name) }));
}

function refusal(why: string): ResponseError {
  return new ResponseError(
    LSPErrorCodes.RequestFailed,
    `Cannot rename: ${why}.`,
  );
}

async function goesOnAnyway(
  { token }: Context,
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
export function merged(edits: readonly FileEdit[], name: string): FileEdit[] {
  return Array.from(
    Map.groupBy(edits, keyOf).values(),
    ([first, ...rest]) =>
      rest.every(({ newText }) => newText === first.newText)
        ? first
        : { ...first, newText: name },
  );
}
