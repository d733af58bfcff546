/** Moves a finished build into the output folder. @module */
import { join } from "@std/path";
import { copyAccess, onFile, tryLstat } from "../fs/mod.ts";
import { displayPath, plainError, UserError } from "../report/mod.ts";
import { removeIfEmpty, type StagingFolder } from "./staging.ts";
import { readFileList, writeFileList } from "./file_list.ts";
import { foldersOf } from "./output_paths.ts";
import { behindSnapshot } from "./snapshot.ts";

/** The files that publishing changed, relative to the output folder. */
export interface Published {
  written: string[];
  removed: string[];
}

/** Larger files are replaced without being compared. */
const MAX_COMPARED_BYTES = 64 * 2 ** 20;

/**
 * Publishes all of the staged files, or none if it throws a
 * {@linkcode UserError}. A file whose content is the same is left alone, for
 * tools that sync by date.
 */
export function publish(staging: StagingFolder): Published {
  const { outDir, files } = staging;
  const before = readFileList(outDir);
  const stale = [...before].filter((file) => !files.has(file));
  const changed = new Map([...files].filter(([file, staged]) => {
    const path = join(outDir, file);
    return !onFile("read", path, () => isSame(path, join(outDir, staged)));
  }));

  function apply(root: string): Published {
    const transaction = new Transaction(staging, root);
    try {
      const removed = stale.filter((file) => transaction.remove(file));
      for (const file of files.keys()) {
        transaction.prepare(file, before.has(file) || !changed.has(file));
      }
      // Without a snapshot, a kill can leave some new files in place. They are
      // listed first, so that the next build knows that they are ours.
      writeFileList(root, new Set([...before, ...files.keys()]));
      transaction.onFailure(() => writeFileList(root, before));
      for (const [file, staged] of changed) transaction.place(file, staged);
      writeFileList(root, files.keys());
      return { written: [...changed.keys()], removed };
    } catch (error) {
      transaction.undo();
      throw error;
    }
  }
  return stale.length + changed.size === 0
    ? apply(outDir)
    : behindSnapshot(outDir, staging.name, apply);
}

/**
 * Changes to the output folder, each of which can be undone. Paths are relative
 * to that folder. It is at `root` for now, and messages use its usual name.
 */
class Transaction {
  #staging: StagingFolder;
  #root: string;
  #undo: (() => unknown)[] = [];
  #folders = new Set<string>();

  constructor(staging: StagingFolder, root: string) {
    this.#staging = staging;
    this.#root = root;
  }

  /** Removes a file of ours, if it is there, and the folders that this empties. */
  remove(file: string): boolean {
    const folders = foldersOf(file).map((it) => this.#pathOf(it));
    // A file behind a link is somebody else's.
    if (!folders.every((it) => tryLstat(it)?.isDirectory)) return false;
    if (!tryLstat(this.#pathOf(file))?.isFile) return false;
    onFile("remove", this.#usualPathOf(file), () => {
      this.#move(file, this.#staging.unusedName());
    });
    for (const folder of folders.reverse()) {
      if (!removeIfEmpty(folder)) break;
      this.onFailure(() => Deno.mkdirSync(folder));
    }
    return true;
  }

  /** Makes a file's folders, and throws if something else has its name. */
  prepare(file: string, mayExist: boolean): void {
    for (const folder of foldersOf(file)) this.#makeFolder(folder);
    const present = tryLstat(this.#pathOf(file));
    if (present && !(present.isFile && mayExist)) throw this.#inTheWay(file);
  }

  place(file: string, staged: string): void {
    onFile("write", this.#usualPathOf(file), () => {
      const replaced = tryLstat(this.#pathOf(file));
      if (replaced) {
        // The mode stays that of the new file, which may be a static file's.
        const { mode } = Deno.statSync(this.#pathOf(staged));
        copyAccess({ ...replaced, mode }, this.#pathOf(staged));
        this.#move(file, this.#staging.unusedName());
      }
      this.#move(staged, file);
    });
  }

  onFailure(step: () => unknown): void {
    this.#undo.push(step);
  }

  undo(): void {
    for (const step of this.#undo.reverse()) {
      onFile("write in", this.#staging.outDir, step);
    }
  }

  #makeFolder(folder: string): void {
    if (this.#folders.has(folder)) return;
    this.#folders.add(folder);
    const path = this.#pathOf(folder);
    const present = tryLstat(path);
    if (present?.isDirectory) return;
    if (present) throw this.#inTheWay(folder);
    onFile("create", this.#usualPathOf(folder), () => Deno.mkdirSync(path));
    this.onFailure(() => removeIfEmpty(path));
  }

  #move(from: string, to: string): void {
    const [source, target] = [this.#pathOf(from), this.#pathOf(to)];
    Deno.renameSync(source, target);
    this.onFailure(() => Deno.renameSync(target, source));
  }

  #inTheWay(file: string): UserError {
    const path = this.#usualPathOf(file);
    const message = `${displayPath(path)} is in the way of the site, and was ` +
      "not written by `ruitl build`";
    const help = "move or remove it, or choose another `--out-dir`";
    return new UserError(plainError("not-generated", message, { help, path }));
  }

  #pathOf(file: string): string {
    return join(this.#root, file);
  }

  #usualPathOf(file: string): string {
    return join(this.#staging.outDir, file);
  }
}

function isSame(path: string, other: string): boolean {
  const present = tryLstat(path);
  if (!present?.isFile || present.size > MAX_COMPARED_BYTES) return false;
  if (present.size !== Deno.statSync(other).size) return false;
  const theirs = Deno.readFileSync(other);
  return Deno.readFileSync(path).every((byte, at) => byte === theirs[at]);
}
