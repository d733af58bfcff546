/** Listens to the system's file events, which only say when to look. @module */
import { dirname } from "@std/path";
import { isIgnoredName, isInside, portablePath, tryStat } from "../fs/mod.ts";

/** What to watch. */
export interface WatchTargets {
  /**
   * Files and folders, as absolute paths. They need not exist yet, and
   * may be replaced between two changes.
   */
  paths: readonly string[];
  /** Whether any change to this file counts, only its removal, or nothing. */
  interest(file: string): "change" | "removal" | "none";
  /** Subfolders to leave out. */
  skip?(folder: string): boolean;
}

/** The system's word that something of interest may have changed. */
export class WatchEvents {
  /** Set when a watched folder has gone, which takes its watch along. */
  stale = false;
  #targets: WatchTargets;
  #signal: AbortSignal;
  #watchers: { watcher: Deno.FsWatcher; done: Promise<void> }[] = [];
  #pending = false;
  #wake = () => {};

  constructor(targets: WatchTargets, signal: AbortSignal) {
    this.#targets = targets;
    this.#signal = signal;
    signal.addEventListener("abort", () => this.#wake(), { once: true });
    this.#open();
  }

  /** Whether there has been an event since the last call, or is within `ms`. */
  async within(ms: number): Promise<boolean> {
    if (!this.#pending && !this.#signal.aborted) {
      const timer = setTimeout(() => this.#wake(), ms);
      await new Promise<void>((resolve) => this.#wake = resolve);
      clearTimeout(timer);
    }
    const pending = this.#pending;
    this.#pending = false;
    return pending;
  }

  /** Counts as an event, for a caller who knows that some may have been lost. */
  wake(): void {
    this.#pending = true;
    this.#wake();
  }

  /** Watches whatever is at the paths now. */
  async reopen(): Promise<void> {
    // Deno shares a watch among watchers, and a dead one until all have ended.
    await this.close();
    this.#open();
  }

  async close(): Promise<void> {
    const watchers = this.#watchers.splice(0);
    for (const { watcher } of watchers) watcher.close();
    await Promise.all(watchers.map(({ done }) => done));
  }

  #open(): void {
    this.stale = false;
    const { paths } = this.#targets;
    const folders = paths.filter((path) => tryStat(path)?.isDirectory);
    // A watch on a file would end with the first save that replaces it.
    const parents = paths
      .filter((path) => !folders.some((folder) => isInside(path, folder)))
      .map((path) => dirname(path));
    for (const path of new Set([...parents, ...folders])) {
      try {
        const watcher = Deno.watchFs(path, {
          recursive: folders.includes(path),
        });
        this.#watchers.push({ watcher, done: this.#listen(watcher) });
      } catch {
        // It is missing, or the system has no watches left: the poll covers it.
      }
    }
  }

  async #listen(watcher: Deno.FsWatcher): Promise<void> {
    try {
      for await (const event of watcher) {
        if (!event.paths.some((path) => this.#matters(event, path))) continue;
        this.wake();
      }
    } catch {
      this.stale = true;
    }
  }

  #matters({ kind }: Deno.FsEvent, path: string): boolean {
    const { paths, interest } = this.#targets;
    if (kind === "access") return false;
    if (paths.includes(path)) {
      this.stale ||= kind !== "modify";
      return true;
    }
    const isListed = (folder: string) =>
      isInside(path, folder) &&
      !portablePath(path, folder).split("/").some(isIgnoredName);
    if (!paths.some(isListed)) return false;
    const wanted = interest(path);
    if (wanted === "removal") return kind === "remove";
    // A path of no interest may be a folder that comes or goes with files.
    return wanted === "change" || kind !== "modify";
  }
}
