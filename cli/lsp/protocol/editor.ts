/** The connection to the editor, from `initialize` to `exit`. @module */
import process from "node:process";
import {
  type CancellationToken,
  CancellationTokenSource,
  type ClientCapabilities,
  createMessageConnection,
  ErrorCodes,
  type InitializeParams,
  type InitializeResult,
  LogMessageNotification,
  Message,
  type MessageConnection,
  MessageType,
  type NotificationMessage,
  type NotificationType,
  type RequestType,
  ResponseError,
  type ResponseMessage,
} from "vscode-languageserver/node";
import { isCancellation, unlessCancelled } from "./cancellation.ts";
import { FrameReader, FrameWriter } from "./framing.ts";

const EXIT: NotificationMessage = { jsonrpc: "2.0", method: "exit" };
const EDITOR_CHECK_MS = 1000;
const FLUSH_MS = 1000;

type Handler<P, R> = (
  params: P,
  source: CancellationTokenSource,
) => R | Promise<R>;

/** What a server does at the start and at the end. */
export interface Lifecycle {
  initialize(params: InitializeParams, editor: Editor): InitializeResult;
  /** Called at `shutdown`, and again at the exit. */
  stop(): void;
}

/** The editor at the other end of standard input and output. */
export class Editor {
  capabilities: ClientCapabilities = {};
  readonly connection: MessageConnection;
  #state: "new" | "running" | "shut down" = "new";
  #requests = new Map<string, Handler<never, unknown>>();
  #notifications = new Map<string, (params: never) => unknown>();
  #inFlight = new Set<CancellationTokenSource>();
  #writer = new FrameWriter(Deno.stdout.writable);
  #exit = Promise.withResolvers<void>();

  constructor(readonly lifecycle: Lifecycle) {
    const reader = new FrameReader(Deno.stdin.readable, EXIT);
    this.connection = createMessageConnection(reader, this.#writer, undefined, {
      messageStrategy: {
        handleMessage: (message, next) =>
          isWellFormed(message) ? next(message) : this.#refuse(message),
      },
    });
    reader.onError((error) => {
      this.log(`Could not read a message: ${error.message}`, MessageType.Error);
      if (error instanceof SyntaxError) {
        this.#answerError(null, ErrorCodes.ParseError, error.message);
      }
    });
    this.connection.onRequest((method, params, token) =>
      this.#request(method, params, token)
    );
    this.connection.onNotification((method, params) =>
      this.#notification(method, params)
    );
  }

  /** Serves until the editor is done or gone, and gives the exit code. */
  async serve(): Promise<number> {
    this.connection.listen();
    await this.#exit.promise;
    this.#stop();
    // Pending answers need one turn of the event loop to reach the writer.
    await new Promise((resolve) => setTimeout(resolve));
    await Promise.race([
      this.#writer.flushed,
      new Promise((resolve) => setTimeout(resolve, FLUSH_MS)),
    ]);
    return this.#state === "shut down" ? 0 : 1;
  }

  /** A handler starts before any later message is looked at. */
  onRequest<P, R, E>(
    { method }: RequestType<P, R, E>,
    handler: Handler<P, NoInfer<R> | undefined>,
  ): void {
    this.#requests.set(method, handler);
  }

  onNotification<P>(
    { method }: NotificationType<P>,
    handler: (params: P) => unknown,
  ): void {
    this.#notifications.set(method, handler);
  }

  log(message: string, type: MessageType = MessageType.Log): void {
    this.connection.sendNotification(LogMessageNotification.type, {
      type,
      message,
    });
  }

  /** Logs a failure of background work, which no request is waiting for. */
  logFailure(what: string, error: unknown): void {
    if (isCancellation(error)) return;
    const detail = error instanceof Error ? error.stack : error;
    this.log(`${what} failed: ${detail}`, MessageType.Error);
  }

  async #request(
    method: string,
    params: unknown,
    token: CancellationToken,
  ): Promise<unknown> {
    if (this.#state === "new") {
      if (method === "initialize") return this.#initialize(params);
      const message = "`initialize` must come first";
      throw new ResponseError(ErrorCodes.ServerNotInitialized, message);
    }
    if (this.#state === "shut down" || method === "initialize") {
      const message = `the server is already ${this.#state}`;
      throw new ResponseError(ErrorCodes.InvalidRequest, message);
    }
    if (method === "shutdown") {
      this.#state = "shut down";
      return this.#stop();
    }
    return await this.#run(method, params, token);
  }

  async #run(
    method: string,
    params: unknown,
    token: CancellationToken,
  ): Promise<unknown> {
    const handler = this.#requests.get(method);
    if (!handler) {
      const message = `there is no method ${method}`;
      throw new ResponseError(ErrorCodes.MethodNotFound, message);
    }
    const source = new CancellationTokenSource();
    if (token.isCancellationRequested) source.cancel();
    token.onCancellationRequested(() => source.cancel());
    this.#inFlight.add(source);
    try {
      const answer = Promise.resolve(handler(params as never, source));
      return await unlessCancelled(answer, source.token);
    } catch (error) {
      if (!(error instanceof ResponseError)) this.logFailure(method, error);
      throw error;
    } finally {
      this.#inFlight.delete(source);
    }
  }

  async #notification(method: string, params: unknown): Promise<void> {
    if (method === "exit") return this.#exit.resolve();
    if (this.#state !== "running") return;
    try {
      await this.#notifications.get(method)?.(params as never);
    } catch (error) {
      this.logFailure(method, error);
    }
  }

  #initialize(given: unknown): InitializeResult {
    const params = (given ?? {}) as InitializeParams;
    this.capabilities = params.capabilities ?? {};
    const result = this.lifecycle.initialize(params, this);
    this.#state = "running";
    const { processId } = params;
    // An editor outside our container has an id that means nothing here.
    if (processId && isAlive(processId)) {
      const check = () => isAlive(processId) || this.#exit.resolve();
      setInterval(check, EDITOR_CHECK_MS);
    }
    return result;
  }

  #stop(): void {
    for (const source of this.#inFlight) source.cancel();
    this.lifecycle.stop();
  }

  #refuse(message: Message): void {
    const { id = null } = (message ?? {}) as Partial<ResponseMessage>;
    this.#answerError(id, ErrorCodes.InvalidRequest, "not a JSON-RPC message");
  }

  #answerError(id: ResponseMessage["id"], code: number, message: string): void {
    const error = { code, message };
    const response: ResponseMessage = { jsonrpc: "2.0", id, error };
    this.#writer.write(response);
  }
}

function isWellFormed(message: Message): boolean {
  return [Message.isRequest, Message.isNotification, Message.isResponse]
    .some((is) => is(message));
}

function isAlive(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return (error as { code?: string }).code !== "ESRCH";
  }
}
