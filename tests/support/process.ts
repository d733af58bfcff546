/** Runs other programs from a test, and collects their output. @module */
import { DEADLINE_MS, waitFor } from "./wait.ts";

/** How to run a program. `env` adds to ours, and to `NO_COLOR=1`. */
export interface RunOptions {
  cwd?: string;
  env?: Record<string, string>;
  stdin?: string | Uint8Array;
}

/** What a finished program left behind. */
export interface Outcome {
  code: number;
  stdout: string;
  stderr: string;
}

type Channel = "stdout" | "stderr";

const GRACE_MS = 10_000;

/** Runs a program to its end. */
export function run(
  program: string,
  args: string[],
  options?: RunOptions,
): Promise<Outcome> {
  return new Child(program, args, options).finished;
}

/** Like {@linkcode run}, but throws the program's output if it fails. */
export async function runOk(
  program: string,
  args: string[],
  options?: RunOptions,
): Promise<Outcome> {
  const outcome = await run(program, args, options);
  if (outcome.code === 0) return outcome;
  const command = [program, ...args].join(" ");
  throw new Error(
    `\`${command}\` exited with ${outcome.code}:\n${outcome.stdout}${outcome.stderr}`,
  );
}

/** A running program. Hold it with `await using`, which stops it. */
export class Child implements AsyncDisposable {
  /** Settles when the program has ended and all its output is read. */
  readonly finished: Promise<Outcome>;
  #process: Deno.ChildProcess;
  #printed = { stdout: "", stderr: "" };
  #output = "";
  #awaitedUpTo = 0;
  #exited = false;
  #drained = false;
  #abandon = new AbortController();

  constructor(program: string, args: string[], options: RunOptions = {}) {
    this.#process = new Deno.Command(program, {
      args,
      cwd: options.cwd,
      env: { NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", ...options.env },
      stdin: "piped",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
    this.finished = this.#watch(options.stdin ?? "");
  }

  get pid(): number {
    return this.#process.pid;
  }

  /** Standard output and standard error so far, as they arrived. */
  get output(): string {
    return this.#output;
  }

  /**
   * Waits until the program prints `pattern`, and returns the match. Each call
   * reads on from the last match, so the same line can be awaited many times.
   */
  async waitForOutput(
    pattern: string | RegExp,
    timeoutMs = DEADLINE_MS,
  ): Promise<RegExpExecArray> {
    const wanted = new RegExp(
      typeof pattern === "string" ? RegExp.escape(pattern) : pattern,
    );
    const find = () => {
      wanted.lastIndex = 0;
      return wanted.exec(this.#output.slice(this.#awaitedUpTo));
    };
    // A time-out is reported below, together with the output.
    await waitFor("output", () => this.#drained || find(), timeoutMs)
      .catch(() => {});
    const match = find();
    if (!match) {
      const when = this.#drained ? "before it ended" : `in ${timeoutMs} ms`;
      throw new Error(
        `The program did not print ${pattern} ${when}. It printed:\n${this.#output}`,
      );
    }
    this.#awaitedUpTo += match.index + match[0].length;
    return match;
  }

  /** Sends `signal` (`SIGINT` is Ctrl-C), and kills a program that ignores it. */
  async stop(signal: Deno.Signal = "SIGTERM"): Promise<Outcome> {
    this.#send(signal);
    const timer = setTimeout(() => {
      this.#send("SIGKILL");
      // A process that it left behind may hold the pipes open for ever.
      this.#abandon.abort();
    }, GRACE_MS);
    try {
      return await this.finished;
    } finally {
      clearTimeout(timer);
    }
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.stop();
  }

  #send(signal: Deno.Signal): void {
    if (!this.#exited) this.#process.kill(signal);
  }

  async #watch(input: string | Uint8Array): Promise<Outcome> {
    const [{ code }] = await Promise.all([
      this.#process.status.finally(() => this.#exited = true),
      this.#collect("stdout"),
      this.#collect("stderr"),
      // A program may end without reading its input.
      new Blob([input.slice()]).stream().pipeTo(this.#process.stdin)
        .catch(() => {}),
    ]);
    this.#drained = true;
    return { code, ...this.#printed };
  }

  async #collect(channel: Channel): Promise<void> {
    const { signal } = this.#abandon;
    const sink = new WritableStream<string>({
      write: (text) => {
        this.#printed[channel] += text;
        this.#output += text;
      },
    });
    await this.#process[channel]
      .pipeThrough(new TextDecoderStream("utf-8", { ignoreBOM: true }))
      .pipeTo(sink, { signal })
      .catch((error) => {
        if (!signal.aborted) throw error;
      });
  }
}
