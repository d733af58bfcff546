/** Sends diagnostics to the editor when typing pauses. @module */
import type { Diagnostic } from "@ruitl/compiler";
import { mergeTypeErrors } from "@ruitl/compiler/check";
import {
  type CancellationToken,
  CancellationTokenSource,
  PublishDiagnosticsNotification,
} from "vscode-languageserver/node";
import { type Editor, runTask } from "../protocol/mod.ts";
import type { Query } from "../query/mod.ts";
import type { TypeScript } from "../typescript/mod.ts";
import type { TemplateFile, Workspace } from "../workspace/mod.ts";
import { compilerDiagnostics, forEditor, typeDiagnostics } from "./collect.ts";

/** How long typing must pause before a template is checked. */
export const DEBOUNCE_MS = 150;
/**
 * How long old type errors stay while new ones are computed, to avoid flicker.
 */
const STALE_ERRORS_MS = 500;

interface Shown {
  file: TemplateFile;
  json: string;
  /** Absent until TypeScript has answered. */
  types: Diagnostic[] | undefined;
}

/** Keeps the diagnostics of every open template current. */
export class Publisher {
  #shown = new Map<string, Shown>();
  #round = new CancellationTokenSource();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #edited: string | undefined;
  #stopped = false;

  constructor(
    readonly editor: Editor,
    readonly workspace: Workspace,
    readonly typescript: TypeScript,
  ) {}

  /** Drops the checks under way, and soon starts again, with `edited` first. */
  schedule(edited = this.#edited): void {
    this.#edited = edited;
    this.#round.cancel();
    clearTimeout(this.#timer);
    if (this.#stopped) return;
    const { token } = this.#round = new CancellationTokenSource();
    this.#timer = setTimeout(() => {
      this.#check(token)
        .catch((error) => this.editor.logFailure("Checking", error));
    }, DEBOUNCE_MS);
  }

  /** Clears the diagnostics of a template that has been closed. */
  clear(file: TemplateFile): void {
    this.#shown.delete(file.path);
    this.editor.connection.sendNotification(
      PublishDiagnosticsNotification.type,
      { uri: file.uri, diagnostics: [] },
    );
  }

  /** The published type errors, if they are for this version of the template. */
  typeErrorsOf(file: TemplateFile): Diagnostic[] | undefined {
    const shown = this.#shown.get(file.path);
    return shown?.file === file ? shown.types : undefined;
  }

  /** Whether a template has a published type error with this code. */
  shows(path: string, code: string): boolean {
    return !!this.#shown.get(path)?.types?.some((one) => one.code === code);
  }

  stop(): void {
    this.#stopped = true;
    this.schedule();
  }

  async #check(token: CancellationToken): Promise<void> {
    const { typescript, editor: { capabilities } } = this;
    const isEdited = ({ path }: TemplateFile) => Number(path === this.#edited);
    const open = [...this.workspace.buffers.templates.values()]
      .sort((a, b) => isEdited(b) - isEdited(a));
    const snapshot = await this.workspace.snapshot();
    await runTask(open, { token }, (file) => {
      this.#checkFile({ snapshot, file, token, typescript, capabilities })
        .catch((error) =>
          this.editor.logFailure(`Checking ${file.uri}`, error)
        );
    });
  }

  async #checkFile(query: Query): Promise<void> {
    const own = compilerDiagnostics(query);
    const early = () =>
      this.#publish(query, own, this.typeErrorsOf(query.file));
    const showsTypes = this.#shown.get(query.file.path)?.types?.length;
    const timer = showsTypes
      ? setTimeout(early, STALE_ERRORS_MS)
      : void early();
    try {
      this.#publish(query, own, await typeDiagnostics(query));
    } finally {
      clearTimeout(timer);
    }
  }

  #publish(
    { file, token }: Query,
    own: Diagnostic[],
    types: Diagnostic[] | undefined,
  ): void {
    // Every edit cancels the round, so no old version gets past this.
    if (token.isCancellationRequested) return;
    const diagnostics = mergeTypeErrors(own, types ?? [])
      .sort((a, b) => a.span.start - b.span.start)
      .map((diagnostic) => forEditor(file, diagnostic));
    const params = { uri: file.uri, version: file.version, diagnostics };
    const json = JSON.stringify(params);
    const isNew = this.#shown.get(file.path)?.json !== json;
    this.#shown.set(file.path, { file, json, types });
    if (!isNew) return;
    this.editor.connection
      .sendNotification(PublishDiagnosticsNotification.type, params);
  }
}
