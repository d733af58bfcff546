/** Starts the process that renders the pages, and reads its messages. @module */
import type { Config } from "../project/mod.ts";
import { plainError, UserError } from "../report/mod.ts";
import { type Job, type Message, programFor } from "./render_program.ts";

/** How to run the process that renders. */
export interface ProcessOptions {
  /** Ends the process, and the messages with it. */
  signal?: AbortSignal;
  /** Gets what the user's code prints. */
  onOutput?(channel: "stdout" | "stderr", bytes: Uint8Array): void;
}

/**
 * Does `job` in a new `deno`, started in the project so that its `deno.json`
 * applies and no module is stale. Throws {@linkcode UserError} if that ends
 * with no last message.
 */
export async function* runJob(
  config: Config,
  job: Omit<Job, "marker">,
  { signal, onOutput }: ProcessOptions,
): AsyncGenerator<Message> {
  const marker = crypto.randomUUID();
  const stop = new AbortController();
  const child = spawnDeno(config);
  const kill = () => {
    try {
      child.kill("SIGKILL");
    } catch {
      // It has ended by itself, and its status is still on the way.
    }
  };
  const stopped = AbortSignal.any([stop.signal, signal ?? stop.signal]);
  stopped.addEventListener("abort", kill);
  const status = child.status
    .finally(() => stopped.removeEventListener("abort", kill));
  const denoError = firstErrorIn(child.stderr, onOutput);
  // If it dies before it has read the program, its standard error says why.
  const sent = new Blob([programFor({ ...job, marker })]).stream()
    .pipeTo(child.stdin).catch(() => {});

  try {
    for await (const line of linesOf(child.stdout)) {
      if (signal?.aborted) return;
      const at = line.indexOf(marker);
      const printed = at === -1 ? line : line.slice(0, at);
      if (at !== 0) {
        onOutput?.("stdout", new TextEncoder().encode(`${printed}\n`));
      }
      if (at === -1) continue;
      const message: Message = JSON.parse(line.slice(at + marker.length));
      yield message;
      if (message.kind === "done" || message.kind === "fatal") return;
    }
    if (signal?.aborted) return;
    const reason = await denoError ?? `exit code ${(await status).code}`;
    const message = `rendering stopped before the last page: ${reason}`;
    throw new UserError(plainError("render-failed", message));
  } finally {
    stop.abort();
    await Promise.all([status, sent]);
    await briefly(denoError);
  }
}

/** Waits a second at most: a process of the user's may keep a pipe open for ever. */
async function briefly(work: Promise<unknown>): Promise<void> {
  const late = Promise.withResolvers<void>();
  const timer = setTimeout(late.resolve, 1000);
  await Promise.race([work, late.promise]).finally(() => clearTimeout(timer));
}

function spawnDeno({ root, env }: Config): Deno.ChildProcess {
  try {
    return new Deno.Command(Deno.build.standalone ? "deno" : Deno.execPath(), {
      args: ["run", "--quiet", "--allow-all", "-"],
      cwd: root,
      env: { RUITL_ENV: env, NO_COLOR: "1" },
      stdin: "piped",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
    const message = "rendering pages needs `deno`, which is not on the PATH";
    throw new UserError(plainError("no-deno", message));
  }
}

/** Passes standard error on, and gives the first error that Deno reported. */
async function firstErrorIn(
  stderr: ReadableStream<Uint8Array>,
  onOutput: ProcessOptions["onOutput"],
): Promise<string | undefined> {
  let error: string | undefined;
  for await (const line of linesOf(stderr)) {
    error ??= /^error: (.*)/.exec(line)?.[1];
    onOutput?.("stderr", new TextEncoder().encode(`${line}\n`));
  }
  return error;
}

async function* linesOf(
  stream: ReadableStream<Uint8Array>,
): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let open = "";
  for await (const bytes of stream) {
    const lines = decoder.decode(bytes, { stream: true }).split("\n");
    lines[0] = open + lines[0];
    open = lines.pop() ?? "";
    yield* lines;
  }
  if (open) yield open;
}
