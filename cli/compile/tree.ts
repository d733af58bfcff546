import { ComponentIndex } from "@ruitl/compiler";
import { join, resolve } from "@std/path";
import { Changes } from "./changes.ts";
import type { Output } from "./worker.ts";
import { threadsFor, WorkerPool } from "./worker_pool.ts";
import { isTemplatePath } from "../project/discover.ts";
import { type AmbiguousName, writeMods } from "./mod_file.ts";
import type { Outline } from "./outline.ts";
import { tryStat } from "../fs/paths.ts";
import { isError, type ProjectDiagnostic } from "../report/diagnostic.ts";
import { removeOrphans, writeSiblings } from "./generated_files.ts";
import { TemplateFile } from "./template_file.ts";
import { listFiles, type Listing } from "../fs/walk.ts";
import { sweepStaged } from "../fs/write.ts";

/** How to run {@linkcode TemplateTree.update}. */
export interface UpdateOptions {
  /** Work in memory: touch no file, and report what would be done. */
  dryRun?: boolean;
  /** For a parallel update: how many threads, instead of the fastest number. */
  threads?: number;
  onProgress?(label: string, done: number, total: number): void;
}

/** What an update found and did. Paths are absolute. */
export interface Update {
  /** How many templates there are. */
  templates: number;
  /** Whether any template or generated file differs from the last update's. */
  changed: boolean;
  /** How many workers compiled, if any did. */
  workers: number;
  written: string[];
  removed: string[];
  /** Templates without errors whose output waits for one that has some. */
  held: string[];
  ambiguous: AmbiguousName[];
  /** All that are present, not only the new ones. */
  problems: ProjectDiagnostic[];
}

/** What an update finds on the disk. */
interface Reading {
  listing: Listing;
  changed: TemplateFile[];
  anyGone: boolean;
}

/**
 * One template folder, and the compiler's work on it so far.
 *
 * It is never told what has changed. Each update compares the disk with what it
 * remembers, so a lost or late event from a watcher cannot leave it wrong.
 */
export class TemplateTree {
  readonly root: string;
  /** What the templates declare, as of the last update. */
  readonly index: ComponentIndex = new ComponentIndex();
  #files = new Map<string, TemplateFile>();

  constructor(root: string) {
    this.root = resolve(root);
  }

  /** The templates as of the last update, sorted by name. */
  get files(): TemplateFile[] {
    return [...this.#files.values()];
  }

  /** Brings the generated files up to date. A user's mistake never throws. */
  update(options: UpdateOptions = {}): Update {
    const reading = this.#read(options);
    this.#declare(reading.changed, options);
    return this.#build(reading, options);
  }

  /**
   * The same, with the same outcome, on several threads if there is enough to
   * compile. No other update may start before it ends.
   */
  async updateInParallel(options: UpdateOptions = {}): Promise<Update> {
    const reading = this.#read(options);
    const work = reading.changed.filter((file) => file.needsParsing);
    const progress = (label: string) => (done: number) =>
      options.onProgress?.(label, done, work.length);
    // Not `using`: Node has to parse the Vite plugin to show its message.
    const pool = new WorkerPool(work, options.threads ?? threadsFor(work));
    try {
      const outlines = await pool.outline(progress("Parsing"));
      this.#declare(reading.changed, options, outlines);
      const outputs = await pool.compile(this.files, progress("Compiling"));
      return { ...this.#build(reading, options, outputs), workers: pool.size };
    } finally {
      pool.close();
    }
  }

  /** Refreshes the files. */
  #read({ dryRun, onProgress }: UpdateOptions): Reading {
    const listing = listFiles(this.root, isAnotherProject);
    if (!dryRun) sweepStaged(listing.staged);
    const names = listing.files.filter(isTemplatePath);
    const gone = this.#files;
    this.#files = new Map();
    const changed: TemplateFile[] = [];
    for (const [done, name] of names.entries()) {
      onProgress?.("Reading", done, names.length);
      const file = gone.get(name) ?? new TemplateFile(this.root, name);
      gone.delete(name);
      this.#files.set(name, file);
      if (file.refresh()) changed.push(file);
    }
    for (const name of gone.keys()) this.index.delete(name);
    return { listing, changed, anyGone: gone.size > 0 };
  }

  /** Refreshes the index. */
  #declare(
    files: TemplateFile[],
    { onProgress }: UpdateOptions,
    outlines?: Map<TemplateFile, Outline>,
  ): void {
    for (const [done, file] of files.entries()) {
      if (!outlines?.size) onProgress?.("Parsing", done, files.length);
      file.declare(outlines?.get(file));
      this.index.set(file.name, file.signatures);
    }
  }

  /** Compiles what is stale, and writes it. */
  #build(
    { listing, changed, anyGone }: Reading,
    { dryRun = false, onProgress }: UpdateOptions,
    outputs?: Map<TemplateFile, Output>,
  ): Update {
    const { files } = this;
    const codes = new Map<TemplateFile, string>();
    for (const [done, file] of files.entries()) {
      if (!outputs?.size) onProgress?.("Compiling", done, files.length);
      const code = file.build(this.index, outputs?.get(file));
      if (code !== undefined) codes.set(file, code);
    }

    // In this order, nothing on disk imports a file that is yet to come or gone.
    const changes = new Changes(dryRun);
    const { held, onDisk } = writeSiblings(files, codes, changes);
    const ambiguous = writeMods(this.root, listing.files, onDisk, changes);
    const fresh = new Set(changes.written);
    const outdated = files.filter((file) =>
      codes.has(file)
        ? !fresh.has(file.sibling.path)
        : file.problems.some(isError)
    );
    removeOrphans(this.root, listing.files, files, outdated, changes);

    const { written, removed } = changes;
    return {
      templates: files.length,
      changed: anyGone || changed.length + written.length + removed.length > 0,
      workers: 0,
      written,
      removed,
      held: held.map((file) => file.source.path),
      ambiguous,
      problems: [
        ...listing.problems,
        ...files.flatMap((file) => file.problems),
        ...changes.problems,
      ],
    };
  }
}

/** Updates several trees, each on its own, and adds up the outcomes. */
export function updateAll(
  trees: readonly TemplateTree[],
  options?: UpdateOptions,
): Update {
  return sumOf(trees.map((tree) => tree.update(options)));
}

/** The same, by {@linkcode TemplateTree.updateInParallel}. */
export async function updateAllInParallel(
  trees: readonly TemplateTree[],
  options?: UpdateOptions,
): Promise<Update> {
  const updates: Update[] = [];
  for (const tree of trees) updates.push(await tree.updateInParallel(options));
  return sumOf(updates);
}

function sumOf(updates: Update[]): Update {
  return {
    templates: updates.reduce((sum, update) => sum + update.templates, 0),
    changed: updates.some((update) => update.changed),
    workers: Math.max(0, ...updates.map((update) => update.workers)),
    written: updates.flatMap((update) => update.written),
    removed: updates.flatMap((update) => update.removed),
    held: updates.flatMap((update) => update.held),
    ambiguous: updates.flatMap((update) => update.ambiguous),
    problems: updates.flatMap((update) => update.problems),
  };
}

function isAnotherProject(folder: string): boolean {
  return tryStat(join(folder, "ruitl.toml")) !== undefined;
}
