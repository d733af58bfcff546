import { exists } from "@std/fs";
import { join } from "@std/path";
import { linesOf } from "./lines.ts";
import type { Job } from "./worker.ts";

const here = import.meta.dirname ?? ".";

/** One engine, running in a process of its own. */
export class Contestant {
  readonly #child: Deno.ChildProcess;
  readonly #input: WritableStreamDefaultWriter<Uint8Array>;
  readonly #answers: AsyncGenerator<string>;

  constructor(readonly name: string, program: string, args: string[]) {
    this.#child = new Deno.Command(program, {
      args,
      env: { NODE_ENV: "production" },
      stdin: "piped",
      stdout: "piped",
    }).spawn();
    this.#input = this.#child.stdin.getWriter();
    this.#answers = linesOf(this.#child.stdout);
  }

  /** Starts one of the engines under `engines/`. */
  static async start(
    name: string,
    ...extra: "--no-wasm"[]
  ): Promise<Contestant> {
    const id = name.toLowerCase();
    const own = join(here, "engines", `${id}.json`);
    const config = await exists(own) ? own : join(here, "..", "deno.json");
    const flags = ["-qA", "--v8-flags=--expose-gc", "--config", config];
    return new Contestant(name, Deno.execPath(), [
      "run",
      ...flags,
      join(here, "worker.ts"),
      id,
      ...extra,
    ]);
  }

  async ask<Answer = number>(job: Job): Promise<Answer> {
    await this.#input.write(
      new TextEncoder().encode(`${JSON.stringify(job)}\n`),
    );
    const { value } = await this.#answers.next();
    if (!value) throw new Error(`${this.name} ended without an answer`);
    return JSON.parse(value);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#input.close().catch(() => {});
    await this.#child.status;
  }
}
