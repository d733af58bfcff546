/** Temporary projects in which tests run `ruitl` as a user would. @module */
import { exists } from "@std/fs";
import { dirname, join } from "@std/path";
import { CHECKOUT, scriptArguments } from "./checkout.ts";
import { Child, type Outcome, run, type RunOptions } from "./process.ts";

/** File contents by path, with `/` between folders. */
export type Files = Record<string, string | Uint8Array>;

/** The `deno.json` of a user's project that is linked to this checkout. */
export const LINKED_CONFIG = {
  links: [CHECKOUT],
  lock: false,
  imports: {
    "@ruitl/cli": "jsr:@ruitl/cli",
    "@ruitl/runtime": "jsr:@ruitl/runtime",
    "@ruitl/testing": "jsr:@ruitl/testing",
    "@std/assert": "jsr:@std/assert@^1",
    "@std/http": "jsr:@std/http@^1.0.10",
    "@std/path": "jsr:@std/path@^1",
  },
};

/**
 * Makes a project outside the checkout. Hold it with `await using`, which
 * removes it. It gets {@linkcode LINKED_CONFIG}, unless `files` has a
 * `deno.json` or `linked` is false.
 */
export async function tempProject(
  files: Files = {},
  { linked = true }: { linked?: boolean } = {},
): Promise<Project> {
  const folder = await Deno.makeTempDir({ prefix: "ruitl-test-" });
  const project = new Project(await Deno.realPath(folder));
  const config = `${JSON.stringify(LINKED_CONFIG, null, 2)}\n`;
  await project.write(linked ? { "deno.json": config, ...files } : files);
  return project;
}

/** A temporary folder. Paths, `cwd` among them, are relative to it. */
export class Project implements AsyncDisposable {
  constructor(readonly dir: string) {}

  path(...segments: string[]): string {
    return join(this.dir, ...segments);
  }

  /** Writes them with no pause between, so that a watcher sees one change. */
  write(files: Files): Promise<void> {
    for (const [name, content] of Object.entries(files)) {
      const path = this.path(name);
      Deno.mkdirSync(dirname(path), { recursive: true });
      if (typeof content === "string") Deno.writeTextFileSync(path, content);
      else Deno.writeFileSync(path, content);
    }
    return Promise.resolve();
  }

  read(name: string): Promise<string> {
    return Deno.readTextFile(this.path(name));
  }

  exists(name: string): Promise<boolean> {
    return exists(this.path(name));
  }

  remove(name: string): Promise<void> {
    return Deno.remove(this.path(name), { recursive: true });
  }

  /** Runs `ruitl` to its end. */
  ruitl(args: string[], options?: RunOptions): Promise<Outcome> {
    return this.deno(scriptArguments("cli.ts", ...args), options);
  }

  /** Starts a `ruitl` that keeps running, such as `dev`. */
  startRuitl(args: string[], options?: RunOptions): Child {
    return this.startDeno(scriptArguments("cli.ts", ...args), options);
  }

  /** Runs `deno` to its end. */
  deno(args: string[], options?: RunOptions): Promise<Outcome> {
    return run(Deno.execPath(), args, this.#inside(options));
  }

  /** Starts a `deno` that keeps running, such as a server. */
  startDeno(args: string[], options?: RunOptions): Child {
    return new Child(Deno.execPath(), args, this.#inside(options));
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.remove(".");
  }

  #inside(options: RunOptions = {}): RunOptions {
    return { ...options, cwd: this.path(options.cwd ?? ".") };
  }
}
