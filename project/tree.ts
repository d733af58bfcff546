import { ComponentIndex } from "@ruitl/compiler";
import { join, resolve } from "@std/path";
import { Changes } from "./changes.ts";
import { isTemplatePath } from "./discover.ts";
import { type AmbiguousName, writeMods } from "./mod_file.ts";
import { tryStat } from "./paths.ts";
import { isError, type Problem } from "./problem.ts";
import { removeOrphans, writeSiblings } from "./siblings.ts";
import { TemplateFile } from "./template_file.ts";
import { listFiles } from "./walk.ts";
import { sweepStaged } from "./write.ts";

/** How to run {@linkcode TemplateTree.update}. */
export interface UpdateOptions {
  /** Work in memory: touch no file, and report what would be done. */
  dryRun?: boolean;
  onProgress?(label: string, done: number, total: number): void;
}

/** What an update found and did. Paths are absolute. */
export interface Update {
  /** How many templates there are. */
  templates: number;
  /** Whether any template or generated file differs from the last update's. */
  changed: boolean;
  written: string[];
  removed: string[];
  /** Templates without errors whose output waits for one that has some. */
  held: string[];
  ambiguous: AmbiguousName[];
  /** All that are present, not only the new ones. */
  problems: Problem[];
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
  update({ dryRun = false, onProgress }: UpdateOptions = {}): Update {
    const listing = listFiles(this.root, isAnotherProject);
    if (!dryRun) sweepStaged(listing.staged);
    const names = listing.files.filter(isTemplatePath);
    const inputChanged = this.#read(names, onProgress);

    const { files } = this;
    const codes = new Map<TemplateFile, string>();
    for (const [done, file] of files.entries()) {
      onProgress?.("Compiling", done, files.length);
      const code = file.build(this.index);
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
      changed: inputChanged || written.length + removed.length > 0,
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

  /** Refreshes the files and the index, and tells whether anything changed. */
  #read(names: string[], onProgress: UpdateOptions["onProgress"]): boolean {
    const gone = this.#files;
    this.#files = new Map();
    let changed = false;
    for (const [done, name] of names.entries()) {
      onProgress?.("Reading", done, names.length);
      const file = gone.get(name) ?? new TemplateFile(this.root, name);
      gone.delete(name);
      this.#files.set(name, file);
      if (!file.refresh()) continue;
      this.index.set(name, file.signatures);
      changed = true;
    }
    for (const name of gone.keys()) this.index.delete(name);
    return changed || gone.size > 0;
  }
}

/** Updates several trees, each on its own, and adds up the outcomes. */
export function updateAll(
  trees: readonly TemplateTree[],
  options?: UpdateOptions,
): Update {
  const updates = trees.map((tree) => tree.update(options));
  return {
    templates: updates.reduce((sum, update) => sum + update.templates, 0),
    changed: updates.some((update) => update.changed),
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
