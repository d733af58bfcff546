/** The language server's one way to ask TypeScript. @module */
import {
  CancellationTokenSource,
  type RequestType,
} from "vscode-languageserver/node";
import { cancelled, type Editor, runTask } from "../protocol/mod.ts";
import type { Workspace } from "../workspace/mod.ts";
import { keyOf, type Request } from "./deno_lsp.ts";
import { generatedFileOf } from "./generated_file.ts";
import { type DenoOptions, Supervisor } from "./supervisor.ts";
import { type RequestScope, TypeScriptWorker } from "./worker.ts";

/** How long the spare process is kept after its last request. */
const SPARE_IDLE_MS = 120_000;

/**
 * Sends requests to `deno lsp`, which answers one at a time. While it is held
 * up by a slow one, the others also go to a spare process, and the first answer
 * counts.
 */
export class TypeScript {
  readonly #main: TypeScriptWorker;
  readonly #spare: TypeScriptWorker;
  /** For each request that only the main process has, a way to try the spare. */
  readonly #waiting = new Set<() => void>();
  #spareTimer: ReturnType<typeof setTimeout> | undefined;

  /** `onResume` is called when a process that failed can be tried again. */
  constructor(
    editor: Editor,
    readonly workspace: Workspace,
    options: DenoOptions,
    onResume: () => void,
  ) {
    const onSlow = () => this.#waiting.forEach((trySpare) => trySpare());
    const worker = () =>
      new TypeScriptWorker(
        new Supervisor(editor, options, { onResume, onSlow }),
        workspace,
      );
    this.#main = worker();
    this.#spare = worker();
  }

  /** Gives `undefined` when TypeScript cannot answer, as opposed to `null`. */
  async ask<P, R, E>(
    scope: RequestScope,
    { method }: RequestType<P, R, E>,
    params: NoInfer<P>,
  ): Promise<R | undefined> {
    // Compiling a whole project is slow, so it is done before joining the queue.
    await runTask(scope.files, scope, (file) => {
      generatedFileOf(file, scope.snapshot);
    });
    scope.status?.("Waiting for TypeScript");
    const attempts = new CancellationTokenSource();
    const listener = scope.token.onCancellationRequested(() => {
      attempts.cancel();
    });
    const { files, snapshot, document } = scope;
    try {
      if (scope.token.isCancellationRequested) throw cancelled();
      return await this.#firstAnswer<R>(
        { files, snapshot, document, token: attempts.token },
        { method, params },
      );
    } finally {
      listener.dispose();
      attempts.cancel();
    }
  }

  /** Notes files that have come, changed or gone. */
  changedOnDisk(paths: readonly string[]): void {
    this.#main.changedOnDisk(paths);
    this.#spare.changedOnDisk(paths);
  }

  /** Has the next request go to a new process. */
  restart(): void {
    this.#main.restart();
    this.#spare.restart();
  }

  stop(): void {
    clearTimeout(this.#spareTimer);
    this.#main.supervisor.stop();
    this.#spare.supervisor.stop();
  }

  async #firstAnswer<R>(
    scope: RequestScope,
    request: Request,
  ): Promise<R | undefined> {
    const { promise, resolve } = Promise.withResolvers<R>();
    let fromSpare: Promise<R | undefined> | undefined;
    const trySpare = () => {
      const watchdog = this.#main.supervisor.watchdog;
      // The slow request, or a repeat of it, would hold up the spare as well.
      if (!watchdog?.isSlow || watchdog.current === keyOf(request)) return;
      this.#waiting.delete(trySpare);
      fromSpare = this.#askSpare<R>(scope, request);
      fromSpare.then((one) => one !== undefined && resolve(one), () => {});
    };
    this.#waiting.add(trySpare);
    trySpare();
    try {
      const fromMain = this.#main.ask<R>(scope, request)
        .then((answer) => answer === undefined ? fromSpare : answer);
      return await Promise.race([fromMain, promise]);
    } finally {
      this.#waiting.delete(trySpare);
    }
  }

  #askSpare<R>(scope: RequestScope, request: Request): Promise<R | undefined> {
    clearTimeout(this.#spareTimer);
    this.#spareTimer = setTimeout(
      () => this.#spare.supervisor.retire(),
      SPARE_IDLE_MS,
    );
    return this.#spare.ask<R>(scope, request);
  }
}
