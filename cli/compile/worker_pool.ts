/** Shares the compiling of a large folder among threads. @module */
import type { CompileOptions } from "@ruitl/compiler";
import { fromFileUrl } from "@std/path";
import type { Request } from "./worker.ts";
import type { Outline, Output } from "./steps.ts";
import { tryStat } from "../fs/mod.ts";
import type { TemplateFile } from "./template_file.ts";

/**
 * The source, in characters, that pays for a thread: each has to load the
 * compiler and warm it up. `deno task bench compile` shows the break-even.
 */
const SHARE = 500_000;
const MOST_THREADS = 8;

type Progress = (done: number, total: number) => void;

const PROGRAM = new URL("./worker.ts", import.meta.url);

/** How many threads compile these files fastest. 1 is this thread alone. */
export function threadsFor(files: readonly TemplateFile[]): number {
  const size = files.reduce((sum, file) => sum + file.source.text!.length, 0);
  const useful = Math.min(navigator.hardwareConcurrency, MOST_THREADS);
  return Math.max(Math.min(useful, Math.floor(size / SHARE)), 1);
}

/**
 * Workers that share the parsing and compiling of many files. They only save
 * time: what one fails to answer, for whatever reason, is left to the caller.
 */
export class WorkerPool {
  readonly #shares = new Map<Worker, TemplateFile[]>();

  constructor(files: readonly TemplateFile[], threads: number) {
    threads = Math.min(threads, files.length);
    if (threads < 2 || !canLoad(PROGRAM)) return;
    for (let thread = 0; thread < threads; thread++) {
      const share = files.filter((_, i) => i % threads === thread);
      this.#shares.set(new Worker(PROGRAM, { type: "module" }), share);
    }
  }

  /** How many workers there are, none of which has failed. */
  get size(): number {
    return this.#shares.size;
  }

  /** Parses the files. */
  outline(onProgress: Progress) {
    return this.#ask<Outline>(onProgress, (share) => ({
      sources: share.map(({ name, source }) => [name, source.text!]),
    }));
  }

  /** Compiles them, among the components of `all` the tree's files. */
  compile(
    all: readonly TemplateFile[],
    options: CompileOptions,
    onProgress: Progress,
  ) {
    return this.#ask<Output>(onProgress, () => ({
      options,
      signatures: all.map(({ name, signatures }) => [name, signatures]),
    }));
  }

  async #ask<T>(
    onProgress: Progress,
    request: (share: TemplateFile[]) => Request,
  ): Promise<Map<TemplateFile, T>> {
    const answers = new Map<TemplateFile, T>();
    const total = [...this.#shares.values()].flat().length;
    const ask = ([worker, share]: [Worker, TemplateFile[]]) =>
      new Promise<void>((resolve) => {
        let next = 0;
        worker.onmessage = ({ data }: MessageEvent<T[]>) => {
          for (const answer of data) answers.set(share[next++], answer);
          onProgress(answers.size, total);
          if (next === share.length) resolve();
        };
        worker.onerror = (event) => {
          event.preventDefault();
          this.#dismiss(worker);
          resolve();
        };
        worker.postMessage(request(share));
      });
    await Promise.all([...this.#shares].map(ask));
    return answers;
  }

  #dismiss(worker: Worker): void {
    worker.terminate();
    this.#shares.delete(worker);
  }

  /** Ends the workers. */
  close(): void {
    for (const worker of this.#shares.keys()) this.#dismiss(worker);
  }
}

/** A bundle has no such file, and a mere speed-up must not ask for permission. */
function canLoad(url: URL): boolean {
  if (url.protocol !== "file:") return true;
  const { state } = Deno.permissions.querySync({ name: "read", path: url });
  return state === "granted" && tryStat(fromFileUrl(url)) !== undefined;
}
