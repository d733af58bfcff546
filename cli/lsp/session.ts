/** One connection to an editor, from `initialize` to `shutdown`. @module */
import * as lsp from "vscode-languageserver/node";
import { denoProgram } from "../project/mod.ts";
import { Publisher, RUNTIME_MISSING } from "./diagnostics/mod.ts";
import { type Editor, Progress, type Task } from "./protocol/mod.ts";
import type { Context } from "./query/mod.ts";
import { EditedCode } from "./references/mod.ts";
import { type DenoOptions, TypeScript } from "./typescript/mod.ts";
import {
  documentPath,
  pathOfUri,
  Watcher,
  Workspace,
} from "./workspace/mod.ts";

const DENO_TIMEOUT_SECONDS = 30;

/** The server's state, which the editor's notifications keep up to date. */
export class Session {
  readonly workspace = new Workspace();
  readonly typescript: TypeScript;
  readonly publisher: Publisher;
  readonly progress: Progress;
  readonly #watcher: Watcher;
  readonly #editedCode: EditedCode;
  #indexing = new lsp.CancellationTokenSource();

  constructor(readonly editor: Editor, params: lsp.InitializeParams) {
    const { workspace } = this;
    this.typescript = new TypeScript(
      editor,
      workspace,
      denoOptions(params),
      () => this.publisher.schedule(),
    );
    this.publisher = new Publisher(editor, workspace, this.typescript);
    this.progress = new Progress(editor);
    this.#editedCode = new EditedCode(
      editor,
      () => this.context({ token: lsp.CancellationToken.None }),
    );
    this.#watcher = new Watcher(
      editor,
      workspace,
      (paths) => this.#changed(paths),
    );
    this.#followDocuments();
    this.#followFiles(foldersOf(params));
  }

  /** It takes its snapshot at once, so it has the text that a request was sent for. */
  async context(task: Task): Promise<Context> {
    const { workspace, typescript, editor: { capabilities } } = this;
    const snapshot = await workspace.snapshot();
    return { ...task, snapshot, typescript, capabilities };
  }

  stop(): void {
    this.#editedCode.stop();
    this.#indexing.cancel();
    this.#watcher.stop();
    this.publisher.stop();
    this.typescript.stop();
  }

  #followDocuments(): void {
    const { editor, publisher, workspace: { buffers } } = this;
    const touched = (uri: string) => {
      this.#changed([documentPath(uri)]);
      publisher.schedule(documentPath(uri));
      this.#watcher.update();
    };
    editor.onNotification(
      lsp.DidOpenTextDocumentNotification.type,
      (params) => {
        buffers.open(params.textDocument);
        touched(params.textDocument.uri);
      },
    );
    editor.onNotification(
      lsp.DidChangeTextDocumentNotification.type,
      (params) => {
        publisher.schedule(documentPath(params.textDocument.uri));
        buffers.change(params);
        return this.#editedCode.notice([documentPath(params.textDocument.uri)]);
      },
    );
    editor.onNotification(
      lsp.DidSaveTextDocumentNotification.type,
      ({ textDocument: { uri } }) => {
        // Deno does not look again for a package that it has not found.
        if (publisher.shows(documentPath(uri), RUNTIME_MISSING)) {
          this.typescript.restart();
        }
        touched(uri);
      },
    );
    editor.onNotification(
      lsp.DidCloseTextDocumentNotification.type,
      (params) => {
        const { uri } = params.textDocument;
        const file = buffers.templates.get(documentPath(uri));
        buffers.close(uri);
        if (file) publisher.clear(file);
        touched(uri);
      },
    );
  }

  #followFiles(folders: string[]): void {
    const { editor, workspace } = this;
    editor.onNotification(lsp.InitializedNotification.type, () => {
      this.#watcher.register();
      return this.#index(folders);
    });
    editor.onNotification(
      lsp.DidChangeWorkspaceFoldersNotification.type,
      ({ event }) => {
        const removed = pathsOf(event.removed);
        const kept = workspace.folders.filter((path) =>
          !removed.includes(path)
        );
        return this.#index([...kept, ...pathsOf(event.added)]);
      },
    );
    for (
      const { type } of [
        lsp.DidCreateFilesNotification,
        lsp.DidDeleteFilesNotification,
      ]
    ) {
      editor.onNotification(type, ({ files }) => this.#changed(pathsOf(files)));
    }
    editor.onNotification(lsp.DidRenameFilesNotification.type, ({ files }) => {
      const uris = files.flatMap(({ oldUri, newUri }) => [oldUri, newUri]);
      this.#changed(pathsOf(uris.map((uri) => ({ uri }))));
    });
  }

  async #index(folders: string[]): Promise<void> {
    const source = this.#indexing = new lsp.CancellationTokenSource();
    const done = this.progress.run(
      "Indexing templates",
      source,
      undefined,
      (task) => this.workspace.setFolders(folders, task),
    );
    this.#watcher.update();
    this.publisher.schedule();
    await done;
  }

  #changed(paths: string[]): void {
    this.typescript.changedOnDisk(paths);
    this.workspace.refresh(paths)
      .then(() => this.#editedCode.notice(paths))
      .catch((error) => this.editor.logFailure("Reading files", error));
    this.publisher.schedule();
  }
}

function denoOptions(params: lsp.InitializeParams): DenoOptions {
  const { denoPath, denoTimeout } = params.initializationOptions ?? {};
  const seconds = denoTimeout > 0 ? denoTimeout : DENO_TIMEOUT_SECONDS;
  return { program: denoPath || denoProgram(), timeoutMs: seconds * 1000 };
}

function foldersOf(
  { workspaceFolders, rootUri }: lsp.InitializeParams,
): string[] {
  // Neovim sends an empty table for a missing list.
  const hasFolders = Array.isArray(workspaceFolders) &&
    workspaceFolders.length > 0;
  return pathsOf(hasFolders ? workspaceFolders : [{ uri: rootUri ?? "" }]);
}

function pathsOf(things: readonly { uri: string }[]): string[] {
  return things.flatMap(({ uri }) => pathOfUri(uri) ?? []);
}
