import { SEPARATOR } from "@std/path";
import { CancellationToken } from "vscode-languageserver/node";
import { isIgnoredName, isInside, portablePath } from "../../fs/mod.ts";
import { runTask, type Task } from "../protocol/mod.ts";
import { Buffers } from "./buffers.ts";
import { readText, templatesAt } from "./disk.ts";
import { affectsLayout, Layout, type TemplateRoot } from "./layout.ts";
import { type Indexes, Snapshot } from "./snapshot.ts";
import { TemplateFile } from "./template_file.ts";
import { uriOfPath } from "./uri.ts";

const TO_THE_END: Task = { token: CancellationToken.None };

/**
 * Every template in the editor's folders, or in the template folder of an open file.
 *
 * A file event is only a hint to read that path again, so the order of events
 * does not matter. Reads and snapshots run one at a time, in the order asked.
 */
export class Workspace {
  readonly buffers = new Buffers();
  #folders: readonly string[] = [];
  #disk = new Map<string, TemplateFile>();
  #layout = new Layout();
  #indexes: Indexes = new Map();
  /** The folders that have been read to the end, subfolders and all. */
  #complete = new Set<string>();
  /** The template folders that were read for the sake of an open file. */
  #adopted = new Set<string>();
  #turn: Promise<unknown> = Promise.resolve();

  /** The editor's folders. */
  get folders(): readonly string[] {
    return this.#folders;
  }

  /** The roots of open templates that lie in none of the editor's folders. */
  externalRoots(): TemplateRoot[] {
    return [...this.buffers.templates.keys()]
      .map((path) => this.#layout.rootOf(path))
      .filter(({ root }) => !this.#folders.some((top) => isInside(root, top)));
  }

  /** The open documents as they are now, and the disk once pending reads end. */
  snapshot(): Promise<Snapshot> {
    const { templates, scripts } = this.buffers;
    return this.#inTurn(async () => {
      for (const path of templates.keys()) await this.#adopt(path);
      const files = new Map([...this.#disk, ...templates]);
      return new Snapshot(files, scripts, this.#layout, this.#indexes);
    });
  }

  /** Reads the folders that are new, and forgets those that have left. */
  setFolders(folders: readonly string[], task: Task): Promise<void> {
    const removed = this.#folders.filter((path) => !folders.includes(path));
    this.#folders = folders;
    return this.#inTurn(async () => {
      if (removed.length > 0) {
        this.#complete.clear();
        this.#adopted.clear();
      }
      for (const folder of removed) this.#forget(folder, new Set());
      const unread = folders.filter((path) => !this.#complete.has(path));
      await this.#read(unread, true, task);
      for (const folder of unread) this.#complete.add(folder);
    });
  }

  /** Looks again at files or folders that may have come, changed or gone. */
  refresh(paths: readonly string[]): Promise<void> {
    return this.#inTurn(async () => {
      if (paths.some(affectsLayout)) this.#layout = new Layout();
      const tops = [...this.#folders, ...this.#adopted];
      const wanted = paths.filter((path) =>
        tops.some((top) => isListed(path, top))
      );
      await this.#read(wanted, true, TO_THE_END);
    });
  }

  #inTurn<T>(job: () => Promise<T>): Promise<T> {
    const done = this.#turn.then(job);
    this.#turn = done.catch(() => {});
    return done;
  }

  /** An open file needs its whole template folder, wherever that is. */
  async #adopt(path: string): Promise<void> {
    const { root, deep } = this.#layout.rootOf(path);
    if (this.#adopted.has(root)) return;
    this.#adopted.add(root);
    if (this.#complete.values().some((top) => isListed(root, top))) return;
    await this.#read([root], deep, TO_THE_END);
  }

  async #read(
    paths: readonly string[],
    deep: boolean,
    task: Task,
  ): Promise<void> {
    const found = new Set(paths.flatMap((path) => templatesAt(path, deep)));
    for (const path of paths) {
      if (deep && !found.has(path)) this.#forget(path, found);
    }
    await runTask([...found], task, (path) => this.#readFile(path));
  }

  #readFile(path: string): void {
    const text = readText(path);
    if (text === undefined) return void this.#disk.delete(path);
    const file = new TemplateFile(path, uriOfPath(path), text);
    // Parse now, while indexing can yield, so that no request has to parse them all.
    file.exports();
    this.#disk.set(path, file);
  }

  #forget(path: string, kept: ReadonlySet<string>): void {
    for (const known of this.#disk.keys()) {
      const isUnder = known === path || known.startsWith(path + SEPARATOR);
      if (isUnder && !kept.has(known)) this.#disk.delete(known);
    }
  }
}

/** Whether a walk of `folder` would come to `path`. */
function isListed(path: string, folder: string): boolean {
  return isInside(path, folder) &&
    !portablePath(path, folder).split("/").some(isIgnoredName);
}
