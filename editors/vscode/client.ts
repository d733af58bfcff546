// Makes the client that talks to the language server.
import process from "node:process";
import type {
  CancellationToken,
  Disposable,
  LogOutputChannel,
  Position,
  TextDocument,
} from "./host.ts";
import { UnsavedScripts } from "./scripts.ts";
import {
  CloseAction,
  type ErrorHandler,
  type Executable,
  LanguageClient,
  State,
} from "npm:vscode-languageclient@11.0.0/node";

/**
 * The stock client, but silent about a server that never started, where that one tries five times
 * and shows four messages about the connection. `start()` rejects, and its caller explains.
 */
export class Client extends LanguageClient {
  #hasRun = false;
  #following: Disposable[];

  constructor(
    command: string,
    args: string[],
    outputChannel: LogOutputChannel,
  ) {
    super("ruitl", "RUITL", executable(command, args), {
      documentSelector: [{ language: "ruitl", scheme: "file" }],
      outputChannel,
      initializationFailedHandler: () => false,
    });
    const scripts = new UnsavedScripts(this);
    this.#following = scripts.follow();
    this.onDidChangeState(({ newState }) => {
      if (newState !== State.Running) return;
      this.#hasRun = true;
      scripts.tellAll();
    });
  }

  /** Asks about a place in any document. A server that is not running gives no answer. */
  async ask<R>(
    method: string,
    document: TextDocument,
    position: Position,
    more: object = {},
    token?: CancellationToken,
  ): Promise<R | undefined> {
    if (!this.isRunning() || document.uri.scheme !== "file") return;
    const place = this.code2ProtocolConverter
      .asTextDocumentPositionParams(document, position);
    const params = { ...place, ...more };
    const answer = token
      ? await this.sendRequest<R | null>(method, params, token)
      : await this.sendRequest<R | null>(method, params);
    return answer ?? undefined;
  }

  override dispose(timeout?: number): Promise<void> {
    for (const listener of this.#following) listener.dispose();
    return super.dispose(timeout);
  }

  override error(
    message: string,
    data?: unknown,
    notify: boolean | "force" = true,
  ): void {
    super.error(message, data, this.#hasRun && notify);
  }

  override createDefaultErrorHandler(maxRestartCount?: number): ErrorHandler {
    const stock = super.createDefaultErrorHandler(maxRestartCount);
    return {
      error: (...failure) => stock.error(...failure),
      closed: () =>
        this.#hasRun ? stock.closed() : { action: CloseAction.DoNotRestart },
    };
  }
}

function executable(command: string, args: string[]): Executable {
  // A log shows colour codes as they are.
  const env = { ...process.env, NO_COLOR: "1" };
  // `deno install` writes a .cmd file on Windows, and Node starts those only through a shell.
  if (!/\.(cmd|bat)$/i.test(command)) {
    return { command, args, options: { env } };
  }
  const quote = (word: string) => `"${word}"`;
  return {
    command: quote(command),
    args: args.map(quote),
    options: { env, shell: true },
  };
}
