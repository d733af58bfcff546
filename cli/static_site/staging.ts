/** Holds a build's files until the whole site is ready to be published. @module */
import { dirname, join } from "@std/path";
import { onFile } from "../fs/file_error.ts";
import { tryStat } from "../fs/paths.ts";

const STAGING_NAME = /^\.ruitl-draft-(\d+)-/;

/**
 * A site that is being built. Its files wait in a hidden folder of `outDir`,
 * from where a rename can put each in its place.
 */
export class StagingFolder implements Disposable {
  readonly outDir: string;
  /** Each file of the site, and the path at which it waits. */
  readonly files = new Map<string, string>();
  #folder: string;
  /** The folders that were made for it, from the innermost. */
  #made: string[] = [];
  #names = 0;

  /** Throws a `UserError`, as its methods do. */
  constructor(outDir: string) {
    this.outDir = outDir;
    for (
      let it = outDir;
      !tryStat(it) && it !== dirname(it);
      it = dirname(it)
    ) {
      this.#made.push(it);
    }
    this.#folder = onFile("write in", outDir, () => {
      Deno.mkdirSync(outDir, { recursive: true });
      removeAbandoned(outDir);
      const prefix = `.ruitl-draft-${Deno.pid}-`;
      return Deno.makeTempDirSync({ dir: outDir, prefix });
    });
  }

  write(file: string, content: Uint8Array): void {
    const path = this.#add(file);
    const target = join(this.outDir, file);
    onFile("write", target, () => Deno.writeFileSync(path, content));
  }

  copy(file: string, source: string): void {
    const path = this.#add(file);
    onFile("read", source, () => Deno.openSync(source).close());
    const target = join(this.outDir, file);
    onFile("write", target, () => Deno.copyFileSync(source, path));
  }

  /** An unused path. A file put there is deleted with the staging folder. */
  sparePath(): string {
    return join(this.#folder, String(this.#names++));
  }

  [Symbol.dispose](): void {
    onFile("remove", this.#folder, () => {
      Deno.removeSync(this.#folder, { recursive: true });
    });
    this.#made.every(removeIfEmpty);
  }

  #add(file: string): string {
    const path = this.sparePath();
    this.files.set(file, path);
    return path;
  }
}

/** Removes a folder unless something is in it, and tells whether it did. */
export function removeIfEmpty(folder: string): boolean {
  try {
    if (!Deno.lstatSync(folder).isDirectory) return false;
    Deno.removeSync(folder);
    return true;
  } catch {
    return false;
  }
}

/** A build that was killed leaves its staging folder, which must not be deployed. */
function removeAbandoned(outDir: string): void {
  for (const { name } of Deno.readDirSync(outDir)) {
    const pid = STAGING_NAME.exec(name)?.[1];
    if (pid && !isRunning(Number(pid))) {
      Deno.removeSync(join(outDir, name), { recursive: true });
    }
  }
}

function isRunning(pid: number): boolean {
  try {
    Deno.kill(pid, 0);
    return true;
  } catch (error) {
    return !(error instanceof Deno.errors.NotFound);
  }
}
