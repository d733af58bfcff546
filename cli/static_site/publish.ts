/** Moves a finished build into the output folder. @module */
import { join } from "@std/path";
import { onFile } from "../fs/file_error.ts";
import { displayPath } from "../fs/paths.ts";
import { plainError, UserError } from "../report/diagnostic.ts";
import { removeIfEmpty, type StagingFolder } from "./staging.ts";
import { readFileList, writeFileList } from "./file_list.ts";
import { foldersOf } from "./output_paths.ts";

/** The files that publishing changed, from the output folder. */
export interface Published {
  written: string[];
  removed: string[];
}

/** Larger files are replaced without being compared. */
const MAX_COMPARED_BYTES = 64 * 2 ** 20;

/**
 * Makes the staging the site: all of it, or after a {@linkcode UserError}, none.
 * A file whose content is the same is left alone, for tools that sync by date.
 */
export function publish(staging: StagingFolder): Published {
  const { outDir, files } = staging;
  const before = readFileList(outDir);
  const transaction = new Transaction(staging, before);
  try {
    const removed = [...before].filter((it) =>
      !files.has(it) && transaction.remove(it)
    );
    const written = [...files].filter(([file, path]) =>
      transaction.prepare(file, path)
    );
    // Listed first, so that what a killed build has placed still counts as ours.
    writeFileList(outDir, new Set([...before, ...files.keys()]));
    transaction.onFailure(() => writeFileList(outDir, before));
    for (const [file, path] of written) transaction.place(file, path);
    writeFileList(outDir, files.keys());
    return { written: written.map(([file]) => file), removed };
  } catch (error) {
    transaction.undo();
    throw error;
  }
}

/** Changes to the output folder, each of which can be taken back. */
class Transaction {
  #staging: StagingFolder;
  #ours: ReadonlySet<string>;
  #undo: (() => unknown)[] = [];
  #folders = new Set<string>();

  constructor(staging: StagingFolder, ours: ReadonlySet<string>) {
    this.#staging = staging;
    this.#ours = ours;
  }

  /** Removes a file of ours with the folders that this empties, if it is there. */
  remove(file: string): boolean {
    const path = this.#pathOf(file);
    const folders = foldersOf(file).map((it) => this.#pathOf(it));
    // Behind a link is somebody else's file.
    if (!folders.every((it) => tryLstat(it)?.isDirectory)) return false;
    if (!tryLstat(path)?.isFile) return false;
    onFile("remove", path, () => this.#move(path, this.#staging.sparePath()));
    for (const folder of folders.reverse()) {
      if (!removeIfEmpty(folder)) break;
      this.onFailure(() => Deno.mkdirSync(folder));
    }
    return true;
  }

  /** Makes a file's folders, and tells whether the file has to be written. */
  prepare(file: string, content: string): boolean {
    for (const folder of foldersOf(file)) {
      this.#makeFolder(this.#pathOf(folder));
    }
    const path = this.#pathOf(file);
    const present = tryLstat(path);
    if (!present) return true;
    if (!present.isFile) throw inTheWay(path);
    if (onFile("read", path, () => isSame(path, present, content))) {
      return false;
    }
    if (!this.#ours.has(file)) throw inTheWay(path);
    return true;
  }

  place(file: string, content: string): void {
    const path = this.#pathOf(file);
    onFile("write", path, () => {
      if (tryLstat(path)) this.#move(path, this.#staging.sparePath());
      this.#move(content, path);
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

  #makeFolder(path: string): void {
    if (this.#folders.has(path)) return;
    this.#folders.add(path);
    const present = tryLstat(path);
    if (present?.isDirectory) return;
    if (present) throw inTheWay(path);
    onFile("create", path, () => Deno.mkdirSync(path));
    this.onFailure(() => removeIfEmpty(path));
  }

  #move(from: string, to: string): void {
    Deno.renameSync(from, to);
    this.onFailure(() => Deno.renameSync(to, from));
  }

  #pathOf(file: string): string {
    return join(this.#staging.outDir, file);
  }
}

/** What is at `path`, which may be a link itself. */
function tryLstat(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.lstatSync(path);
  } catch {
    return undefined;
  }
}

function isSame(path: string, { size }: Deno.FileInfo, other: string): boolean {
  if (size > MAX_COMPARED_BYTES || size !== Deno.statSync(other).size) {
    return false;
  }
  const theirs = Deno.readFileSync(other);
  return Deno.readFileSync(path).every((byte, at) => byte === theirs[at]);
}

function inTheWay(path: string): UserError {
  const message = `${displayPath(path)} is in the way of the site, and was ` +
    "not written by `ruitl build`";
  const help = "move or remove it, or choose another `--out-dir`";
  return new UserError(plainError("not-generated", message, { help, path }));
}
