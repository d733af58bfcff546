/** Holds a build's files until the whole site is ready to be published. @module */
import { basename, dirname, join } from "@std/path";
import { onFile, tryStat } from "../fs/mod.ts";
import { recoverFolder } from "./snapshot.ts";
import { abandonedIn, makeWorkFolder } from "./work_folder.ts";

const PREFIX = ".ruitl-draft-";

/**
 * A site that is being built. Its files wait in a hidden folder of `outDir`,
 * from where a rename can put each in its place.
 */
export class StagingFolder implements Disposable {
  readonly outDir: string;
  /** Each file of the site, and its staged copy. Both are relative to `outDir`. */
  readonly files = new Map<string, string>();
  /** The name of the hidden folder. */
  readonly name: string;
  /** `outDir` and its parents, if they had to be created. The innermost is first. */
  #made: string[] = [];
  #names = 0;

  /** Throws a `UserError`, as its methods do. */
  constructor(outDir: string) {
    this.outDir = outDir;
    onFile("write in", outDir, () => recoverFolder(outDir));
    for (
      let it = outDir;
      !tryStat(it) && it !== dirname(it);
      it = dirname(it)
    ) {
      this.#made.push(it);
    }
    this.name = onFile("write in", outDir, () => {
      Deno.mkdirSync(outDir, { recursive: true });
      // A killed build leaves its staging folder, which must not be deployed.
      for (const path of abandonedIn(outDir, PREFIX)) {
        Deno.removeSync(path, { recursive: true });
      }
      return basename(makeWorkFolder(outDir, PREFIX));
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

  /** Relative to `outDir`. A file put there is deleted with the staging folder. */
  unusedName(): string {
    return join(this.name, String(this.#names++));
  }

  [Symbol.dispose](): void {
    const path = join(this.outDir, this.name);
    onFile("remove", path, () => Deno.removeSync(path, { recursive: true }));
    this.#made.every(removeIfEmpty);
  }

  #add(file: string): string {
    const name = this.unusedName();
    this.files.set(file, name);
    return join(this.outDir, name);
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
