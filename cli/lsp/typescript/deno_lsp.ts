/** One `deno lsp` process. @module */
import { basename } from "@std/path";
import {
  CancellationToken,
  type ClientCapabilities,
  type ConfigurationParams,
  createMessageConnection,
  type MessageConnection,
  TextDocumentIdentifier,
} from "vscode-languageserver/node";
import { FrameReader, FrameWriter } from "../protocol/mod.ts";
import { uriOfPath } from "../workspace/mod.ts";
import type { Watchdog } from "./watchdog.ts";

const CAPABILITIES: ClientCapabilities = {
  workspace: { configuration: true, workspaceFolders: true },
  textDocument: { diagnostic: {} },
};

const SETTINGS = {
  enable: true,
  lint: false,
  // A rename must see every caller, and by default Deno stops at 1,000 files.
  documentPreloadLimit: 100_000,
  // Completing an import would otherwise go out to registries.
  suggest: {
    imports: { autoDiscover: false, hosts: { "https://deno.land": false } },
  },
};

const LANGUAGE_SETTINGS = {
  inlayHints: {
    parameterNames: { enabled: "literals" },
    parameterTypes: { enabled: true },
    variableTypes: { enabled: true },
  },
};

/** A module that the child holds in memory, in place of the file. */
export interface Module {
  text: string;
  languageId: string;
}

/** A request to `deno lsp`. */
export interface Request {
  method: string;
  params: unknown;
}

/** The URI of the module that a request is about, if it names one. */
export function documentOf({ params }: Request): string | undefined {
  const { textDocument } = Object(params);
  return TextDocumentIdentifier.is(textDocument) ? textDocument.uri : undefined;
}

/** The same for two requests that ask one thing about one module. */
export function keyOf(request: Request): string {
  return `${request.method} ${documentOf(request) ?? ""}`.trim();
}

/** A running `deno lsp`, and the modules that it has been given. */
export class DenoLsp {
  readonly connection: MessageConnection;
  /** Settles when it can be asked. It rejects if the process ends first. */
  readonly ready: Promise<void>;
  /** Settles when the process has ended, with its status and the end of its log. */
  readonly ended: Promise<string>;
  readonly modules = new Map<string, Module>();
  #process: Deno.ChildProcess;
  #version = 0;

  /** Throws if the program cannot be run. */
  constructor(
    program: string,
    readonly folders: readonly string[],
    readonly watchdog: Watchdog,
  ) {
    this.#process = new Deno.Command(program, {
      args: ["lsp"],
      env: { DENO_NO_UPDATE_CHECK: "1", NO_COLOR: "1" },
      stdin: "piped",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
    this.connection = createMessageConnection(
      new FrameReader(this.#process.stdout),
      new FrameWriter(this.#process.stdin),
    );
    this.connection.onRequest((method, params) =>
      method === "workspace/configuration"
        ? (params as ConfigurationParams).items
          .map(({ section }) =>
            section === "deno" ? SETTINGS : LANGUAGE_SETTINGS
          )
        : null
    );
    this.connection.listen();
    this.ended = this.#watch();
    this.ready = this.#initialize();
    this.ready.catch(() => {});
  }

  get pid(): number {
    return this.#process.pid;
  }

  /** Gives it a module's text, or with none, sends it back to the disk. */
  set(uri: string, module: Module | undefined): void {
    const isOpen = this.modules.has(uri);
    const textDocument = { uri, version: ++this.#version };
    if (module) this.modules.set(uri, module);
    else this.modules.delete(uri);
    if (!module) this.notify("textDocument/didClose", { textDocument });
    else if (isOpen) {
      const contentChanges = [{ text: module.text }];
      this.notify("textDocument/didChange", { textDocument, contentChanges });
    } else {
      const { text, languageId } = module;
      this.notify("textDocument/didOpen", {
        textDocument: { ...textDocument, text, languageId },
      });
    }
  }

  request<R>(request: Request, token = CancellationToken.None): Promise<R> {
    return this.watchdog.watch(
      keyOf(request),
      this.connection.sendRequest<R>(request.method, request.params, token),
    );
  }

  /**
   * Waits until Deno has taken up the notifications that were sent before
   * `next`. It handles messages side by side, so a request that directly follows
   * a long run of them can overtake the last few.
   */
  async catchUp(next: Request): Promise<void> {
    // Any request that reads Deno's state would do. This one costs nothing.
    const response = this.connection.sendRequest("deno/performance");
    await this.watchdog.watch(keyOf(next), response).catch(() => {});
  }

  notify(method: string, params: object): void {
    this.connection.sendNotification(method, params);
  }

  /** The process holds no state that a clean shutdown would save. */
  kill(): void {
    try {
      this.#process.kill("SIGKILL");
    } catch {
      // It has ended already.
    }
  }

  async #initialize(): Promise<void> {
    const workspaceFolders = this.folders
      .map((path) => ({ uri: uriOfPath(path), name: basename(path) }));
    const params = {
      processId: Deno.pid,
      rootUri: workspaceFolders[0]?.uri ?? null,
      workspaceFolders,
      initializationOptions: SETTINGS,
      capabilities: CAPABILITIES,
    };
    await this.request({ method: "initialize", params });
    this.notify("initialized", {});
  }

  async #watch(): Promise<string> {
    let tail = "";
    const log = new WritableStream<string>({
      write: (text) => void (tail = (tail + text).slice(-1000)),
    });
    this.#process.stderr.pipeThrough(new TextDecoderStream()).pipeTo(log)
      .catch(() => {});
    const { code, signal } = await this.#process.status;
    // This rejects the requests that are waiting.
    this.connection.dispose();
    return `${signal ?? `exit code ${code}`}\n${tail}`.trim();
  }
}
