/**
 * Notices that another language server has renamed something in generated files,
 * where the next compile would undo it, and offers to rename it in the templates.
 *
 * @module
 */
import type { Span } from "@ruitl/compiler";
import { isIdentifier, textOf } from "@ruitl/compiler/editor";
import {
  ApplyWorkspaceEditRequest,
  CancellationToken,
  MessageType,
  ShowMessageNotification,
  ShowMessageRequest,
} from "vscode-languageserver/node";
import { tryStat } from "../../fs/mod.ts";
import { type Editor, runTask } from "../protocol/mod.ts";
import { type Context, type FileEdit, workspaceEdit } from "../query/mod.ts";
import { mentionAt } from "../syntax/mod.ts";
import {
  type GeneratedFile,
  generatedFileOf,
  templateOf,
} from "../typescript/mod.ts";
import { editsBetween, readText, Text, wordAt } from "../workspace/mod.ts";
import { merged, renamedInTemplates } from "./rename.ts";

/** A rename reaches its files one after another. They are gathered for this long. */
const GATHER_MS = 300;
const WORD_EDGE = /(?<![\p{ID_Continue}$])|(?![\p{ID_Continue}$])/u;
const ACCEPT = { title: "Rename in the templates" };

/** One name that has been changed in a generated file. */
interface Renaming {
  code: GeneratedFile;
  old: string;
  name: string;
  /** Where it stood, and what stands there now, such as `name: old`. */
  places: { span: Span; text: string }[];
}

export class EditedCode {
  /** By the generated file's URI. */
  #found = new Map<string, Renaming>();
  /** What the user has been asked about already, so that saving does not ask again. */
  #asked = new WeakMap<GeneratedFile, string>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly editor: Editor,
    readonly context: () => Promise<Context>,
  ) {}

  /** Looks at files that have changed, in the editor or on the disk. */
  async notice(paths: readonly string[]): Promise<void> {
    const generated = paths.filter((path) => path.endsWith("_ruitl.ts"));
    if (generated.length === 0) return;
    const { snapshot } = await this.context();
    await runTask(generated, { token: CancellationToken.None }, (path) => {
      const file = templateOf(path, snapshot);
      // Code for an older or a newer template differs in the same way as a rename.
      if (!file || new Text(readText(file.path) ?? "").text !== file.text) {
        return;
      }
      const edited = snapshot.scriptAt(path)?.text;
      if (!edited || !snapshot.scripts.has(path) && isOlder(path, file.path)) {
        return;
      }
      const code = generatedFileOf(file, snapshot);
      const found = renamingIn(code, edited);
      if (!found || this.#asked.get(code) === found.name) return;
      this.#asked.set(code, found.name);
      this.#found.set(code.uri, found);
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#offer(), GATHER_MS);
    });
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  #offer(): void {
    const all = [...this.#found.values()];
    this.#found.clear();
    const groups = Map.groupBy(all, ({ old, name }) => `${old} ${name}`);
    for (const group of groups.values()) {
      this.#carryOver(group).catch((error) =>
        this.editor.connection.sendNotification(ShowMessageNotification.type, {
          type: MessageType.Error,
          message: error.message,
        })
      );
    }
  }

  async #carryOver(group: Renaming[]): Promise<void> {
    const { connection } = this.editor;
    const [{ old, name }] = group;
    const choice = await connection.sendRequest(ShowMessageRequest.type, {
      type: MessageType.Warning,
      message: `\`${old}\` was renamed to \`${name}\` in code that RUITL ` +
        "generates, so the next compile will undo it.",
      actions: [ACCEPT],
    });
    if (choice?.title !== ACCEPT.title) return;
    const context = await this.context();
    const edits = await Promise.all(group.map((one) => editsFor(context, one)));
    await connection.sendRequest(ApplyWorkspaceEditRequest.type, {
      label: `Rename ${old}`,
      edit: workspaceEdit(context, merged(edits.flat(), name)),
    });
  }
}

function isOlder(path: string, other: string): boolean {
  const [first, second] = [path, other].map((one) => tryStat(one)?.mtime ?? 0);
  return first < second;
}

/** How `edited` differs from the code, if that is by one rename and nothing else. */
function renamingIn(code: GeneratedFile, edited: string): Renaming | undefined {
  if (edited === code.text) return;
  const places: Renaming["places"] = [];
  let old: string | undefined;
  let name: string | undefined;
  for (const edit of editsBetween(code.text, edited, WORD_EDGE)) {
    // `a` may become `a: b` or `b as a`, which only adds to it.
    const span = wordAt(code.text, edit.span.start);
    if (edit.span.end > span.end || span.start === span.end) return;
    const text = code.text.slice(span.start, edit.span.start) + edit.text +
      code.text.slice(edit.span.end, span.end);
    const before = textOf(code.text, span);
    const [after, ...others] = text.split(/: | as /).filter((one) =>
      one !== before
    );
    old ??= before;
    name ??= after;
    if (before !== old || after !== name || others.length > 0) return;
    places.push({ span, text });
  }
  const isWritten = places.some(({ span }) => code.toSource(span).length > 0);
  return old && name && isWritten && isIdentifier(name)
    ? { code, old, name, places }
    : undefined;
}

async function editsFor(
  context: Context,
  { code, name, places }: Renaming,
): Promise<FileEdit[]> {
  const { snapshot } = context;
  const file = snapshot.files.get(code.template.path);
  if (file?.text !== code.template.text) {
    throw new Error(`Cannot rename: ${code.template.path} has changed since.`);
  }
  const edits = places.flatMap(({ span, text }) =>
    code.toSource(span).map((source) => ({ source, newText: text }))
  );
  // A component or a prop is also named where the generated code has no copy of it.
  const declared = edits
    .map(({ source }) => mentionAt({ file, snapshot }, source.start))
    .find((mention) => mention?.role === "declaration");
  return [
    ...declared ? await renamedInTemplates(context, declared.entity, name) : [],
    ...edits.map(({ source, newText }) => ({
      ...file.location(source),
      newText,
    })),
  ];
}
