/** An editor for tests. It shares no code with the server, and is strict. @module */
import { assert } from "@std/assert";
import { toFileUrl } from "@std/path";
import { Buffer } from "node:buffer";
import { scriptArguments, waitFor } from "../support/mod.ts";

/** Whatever came over the wire. */
export type Json = ReturnType<typeof JSON.parse>;

export function uriOf(path: string): string {
  return toFileUrl(path).href;
}

/** A running server. Hold it with `await using`. */
export class Client implements AsyncDisposable {
  /** All that the server has sent, in order. */
  readonly received: Json[] = [];
  /** The exit code, once the server has ended and all its output is read. */
  readonly exited: Promise<number>;
  /** Answers to the server's requests, by method. One that throws is an error. */
  readonly answers: Record<string, (params: Json, id: Json) => unknown> = {};
  /** Called with each message as it arrives. */
  onMessage = (_message: Json) => {};
  #process: Deno.ChildProcess;
  #input: WritableStreamDefaultWriter<Uint8Array>;
  #waiting = new Map<number, (response: Json) => void>();
  #lastId = 0;

  /** `args` are those of `deno`. */
  constructor(
    args = scriptArguments("cli/lsp/main.ts"),
    env: Record<string, string> = {},
  ) {
    this.#process = new Deno.Command(Deno.execPath(), {
      args,
      env: { DENO_NO_UPDATE_CHECK: "1", ...env },
      stdin: "piped",
      stdout: "piped",
    }).spawn();
    this.#input = this.#process.stdin.getWriter();
    this.exited = Promise.all([this.#process.status, this.#read()])
      .then(([{ code }]) => code);
  }

  async initialize(folders: string[], extra: Json = {}): Promise<Json> {
    const result = await this.request("initialize", {
      processId: Deno.pid,
      rootUri: null,
      workspaceFolders: folders.map((dir) => ({ uri: uriOf(dir), name: dir })),
      capabilities: {},
      ...extra,
    });
    this.notify("initialized", {});
    return result;
  }

  write(bytes: string | Uint8Array): void {
    const chunk = typeof bytes === "string" ? Buffer.from(bytes) : bytes;
    this.#input.write(chunk).catch(() => {});
  }

  send(message: object): void {
    this.write(frame(JSON.stringify({ jsonrpc: "2.0", ...message })));
  }

  notify(method: string, params?: unknown): void {
    this.send({ method, params });
  }

  /** Sends a request, and gives its id and its whole response. */
  start(method: string, params?: unknown) {
    const id = ++this.#lastId;
    const response = new Promise<Json>((done) => this.#waiting.set(id, done));
    this.send({ id, method, params });
    return { id, response };
  }

  /** The result of a request. An error is thrown. */
  async request(method: string, params?: unknown): Promise<Json> {
    const { error, result } = await this.start(method, params).response;
    if (error) throw new Error(`${method}: ${error.message} (${error.code})`);
    return result;
  }

  /** The parameters of each message of one method so far. */
  all(method: string): Json[] {
    return this.received.filter((one) => one.method === method)
      .map(({ params }) => params);
  }

  next(what: string, matches: (message: Json) => unknown): Promise<Json> {
    return waitFor(what, () => this.received.find(matches));
  }

  /** The beginnings and ends of the progress that was shown under a token. */
  progress(token: string): string[] {
    return this.all("$/progress").filter((one) => one.token === token)
      .map(({ value }) => value.kind).filter((kind) => kind !== "report");
  }

  /** What the server has logged as errors. */
  get failures(): string[] {
    return this.all("window/logMessage").filter(({ type }) => type === 1)
      .map(({ message }) => message);
  }

  /** The process of each `deno lsp` that it has started. */
  get children(): number[] {
    return this.all("window/logMessage")
      .flatMap(({ message }) => /as process (\d+)/.exec(message)?.[1] ?? [])
      .map(Number);
  }

  /** Closes the server's input, as an editor's death does. */
  async hangUp(): Promise<number> {
    await this.#input.close().catch(() => {});
    return this.exited;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.hangUp();
  }

  async #read(): Promise<void> {
    let rest = Buffer.alloc(0);
    for await (const chunk of this.#process.stdout) {
      rest = Buffer.concat([rest, chunk]);
      for (let end; (end = rest.indexOf("\r\n\r\n")) !== -1;) {
        const header = rest.toString("latin1", 0, end);
        const length = /^Content-Length: (\d+)$/.exec(header)?.[1];
        assert(length, `not a header: ${header}`);
        const stop = end + 4 + Number(length);
        if (rest.length < stop) break;
        this.#take(JSON.parse(rest.toString("utf8", end + 4, stop)));
        rest = rest.subarray(stop);
      }
    }
    assert(rest.length === 0, `not protocol: ${rest}`);
    const error = { code: 0, message: "the server has ended" };
    for (const done of this.#waiting.values()) done({ error });
  }

  async #take(message: Json): Promise<void> {
    const { id, method, params } = message;
    this.received.push(message);
    this.onMessage(message);
    if (!method) return this.#waiting.get(id)?.(message);
    if (id === undefined) return;
    try {
      this.send({
        id,
        result: await this.answers[method]?.(params, id) ?? null,
      });
    } catch (error) {
      this.send({ id, error: { code: -32603, message: String(error) } });
    }
  }
}

export function frame(body: string): string {
  return `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
}
