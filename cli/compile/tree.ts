/** Compiles a template folder, doing again only what has changed. @module */
import { type CompileOptions, ComponentIndex } from "@ruitl/compiler";
import { join, resolve } from "@std/path";
import {
  isInside,
  listFiles,
  type Listing,
  sweepStaged,
  tryStat,
} from "../fs/mod.ts";
import { isTemplatePath } from "../project/mod.ts";
import { isError, type ProjectDiagnostic } from "../report/mod.ts";
import { CompileCache } from "./cache.ts";
import { Changes } from "./changes.ts";
import { writeCssFile } from "./css_file.ts";
import {
  isGeneratedPath,
  removeOrphans,
  writeGeneratedFiles,
} from "./generated_files.ts";
import {
  type AmbiguousName,
  type ExportsByName,
  readModExports,
  writeMods,
} from "./mod_file.ts";
import { TemplateFile } from "./template_file.ts";
import { threadsFor, WorkerPool } from "./worker_pool.ts";
import { inSlices } from "../time_slices.ts";

/** How long compiling may keep signals and requests waiting. */
const TIME_SLICE_MS = 100;

/** What a project says about its templates. */
export interface TreeOptions extends Omit<CompileOptions, "externalCss"> {
  /** The file that {@linkcode updateAll} writes scoped CSS to, in place of the code. */
  cssFile?: string;
}

/** How to run {@linkcode TemplateTree.update}. */
export interface UpdateOptions {
  /** Work in memory: touch no file, and report what would be done. */
  dryRun?: boolean;
  /** How many threads to use, instead of the fastest number. */
  threads?: number;
  onProgress?(label: string, done: number, total: number): void;
}

/** What an update found and did. Paths are absolute. */
export interface Update {
  /** How many templates there are. */
  templates: number;
  /** Whether any template or generated file differs from the last update's. */
  changed: boolean;
  /** How many templates were parsed, because nothing remembered applied. */
  parsed: number;
  /** How many workers compiled, if any did. */
  workers: number;
  written: string[];
  removed: string[];
  /** Templates without errors whose output waits for one that has some. */
  held: string[];
  ambiguous: AmbiguousName[];
  /** All that are present, not only the new ones. */
  diagnostics: ProjectDiagnostic[];
}

/** What an update finds on the disk. */
interface Scan {
  listing: Listing;
  modExports: ExportsByName;
  /** Templates that `mod.ts` names, in folders that cannot be listed. */
  unlisted: ReadonlySet<string>;
  /** The files that are new or different. */
  touched: TemplateFile[];
  changed: boolean;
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
  readonly cssFile: string | undefined;
  readonly #options: CompileOptions;
  readonly #cache: CompileCache;
  #files = new Map<string, TemplateFile>();

  constructor(root: string, { cssFile, ...options }: TreeOptions = {}) {
    this.cssFile = cssFile;
    this.#options = { ...options, externalCss: cssFile !== undefined };
    this.root = resolve(root);
    this.#cache = new CompileCache(this.root, this.#options);
  }

  /** The templates as of the last update, sorted by name. */
  get files(): TemplateFile[] {
    return [...this.#files.values()];
  }

  /**
   * Brings the generated files up to date, on several threads if there is enough
   * to compile. A user's mistake never throws. No other update may start before
   * this one ends.
   */
  async update(options: UpdateOptions = {}): Promise<Update> {
    const scan = this.#scan(options);
    const unparsed = scan.touched.filter((file) => file.needsParsing);
    const threads = options.threads ?? threadsFor(unparsed);
    // Not `using`: Node has to parse the Vite plugin to show its message.
    const pool = new WorkerPool(unparsed, threads);
    try {
      const codes = await this.#compile(scan, pool, options);
      const outcome = this.#write(scan, codes, options);
      return { ...outcome, parsed: unparsed.length, workers: pool.size };
    } finally {
      pool.close();
    }
  }

  #scan({ dryRun, onProgress }: UpdateOptions): Scan {
    const listing = listFiles(this.root, isAnotherProject);
    if (!dryRun) sweepStaged(listing.staged);
    const modExports = readModExports(this.root);
    const unlisted = new Set(
      [...modExports.keys()].filter((name) =>
        listing.diagnostics.some(({ code, path = "" }) =>
          code === "cannot-read" && isInside(join(this.root, name), path)
        )
      ),
    );
    const names = [...listing.files.filter(isTemplatePath), ...unlisted].sort();

    const isPristine = unlisted.size === 0 &&
      !listing.files.some(isGeneratedName);

    const gone = this.#files;
    const records = gone.size === 0 ? this.#cache.load() : undefined;
    this.#files = new Map();
    const touched: TemplateFile[] = [];
    for (const [done, name] of names.entries()) {
      onProgress?.("Reading", done, names.length);
      const file = gone.get(name) ??
        new TemplateFile(this.root, name, this.#options, records?.get(name));
      const isNew = !gone.delete(name);
      this.#files.set(name, file);
      if (file.refresh(isNew && isPristine) || isNew) touched.push(file);
    }
    for (const name of gone.keys()) this.index.delete(name);
    const changed = gone.size + touched.length > 0;
    return { listing, modExports, unlisted, touched, changed };
  }

  /** Refreshes the index, and gives the code of each file that needs writing. */
  async #compile(
    { touched, modExports }: Scan,
    pool: WorkerPool,
    { onProgress }: UpdateOptions,
  ): Promise<Map<TemplateFile, string>> {
    const { files, index } = this;
    const progress = (label: string) => (done: number, total: number) =>
      onProgress?.(label, done, total);
    const unlessPooled = (label: string) =>
      pool.size > 0 ? undefined : progress(label);

    const outlines = await pool.outline(progress("Parsing"));
    await inSlices(touched, TIME_SLICE_MS, async (file) => {
      await file.declare(modExports.get(file.name) ?? [], outlines.get(file));
      index.set(file.name, file.signatures);
    }, unlessPooled("Parsing"));

    const outputs = await pool.compile(
      files,
      this.#options,
      progress("Compiling"),
    );
    const codes = new Map<TemplateFile, string>();
    await inSlices(files, TIME_SLICE_MS, async (file) => {
      const code = await file.build(index, outputs.get(file));
      if (code !== undefined) codes.set(file, code);
    }, unlessPooled("Compiling"));
    return codes;
  }

  /** This is synchronous, so that a signal's handler never finds it half done. */
  #write(
    { listing, modExports, unlisted, changed }: Scan,
    codes: ReadonlyMap<TemplateFile, string>,
    { dryRun = false }: UpdateOptions,
  ): Omit<Update, "parsed" | "workers"> {
    const { files, root } = this;
    // In this order, nothing on disk imports a file that is yet to come or gone.
    const changes = new Changes(dryRun);
    const { held, outdated } = writeGeneratedFiles(files, codes, changes);
    const exports = new Map(files.map((file) => [
      file.name,
      file.record && !outdated.has(file)
        ? file.record.outline.exports
        : file.exportsOnDisk(modExports.get(file.name) ?? []),
    ]));
    const ambiguous = writeMods(root, listing.files, exports, changes);
    removeOrphans(root, listing.files, files, outdated, changes);
    if (!dryRun) this.#cache.save(files);

    const { written, removed } = changes;
    const listed = files.filter(({ name }) => !unlisted.has(name));
    return {
      templates: files.length,
      changed: changed || written.length + removed.length > 0,
      written,
      removed,
      held: held.map((file) => file.source.path),
      ambiguous,
      diagnostics: [
        ...listing.diagnostics,
        ...listed.flatMap((file) => file.diagnostics),
        ...changes.diagnostics,
      ],
    };
  }
}

/** Updates several trees, writes their CSS files, and adds up the outcomes. */
export async function updateAll(
  trees: readonly TemplateTree[],
  options?: UpdateOptions,
): Promise<Update> {
  const updates: Update[] = [];
  for (const tree of trees) updates.push(await tree.update(options));
  for (const [path, group] of Map.groupBy(trees, (tree) => tree.cssFile)) {
    const own = group.map((tree) => updates[trees.indexOf(tree)]);
    // Like a generated module, the file keeps its last good state.
    if (!path || own.some(({ diagnostics }) => diagnostics.some(isError))) {
      continue;
    }
    const files = group.flatMap((tree) => tree.files);
    const changes = writeCssFile(path, files, options?.dryRun ?? false);
    own[0].changed ||= changes.written.length > 0;
    own[0].written.push(...changes.written);
    own[0].diagnostics.push(...changes.diagnostics);
  }
  return {
    templates: updates.reduce((sum, update) => sum + update.templates, 0),
    changed: updates.some((update) => update.changed),
    parsed: updates.reduce((sum, update) => sum + update.parsed, 0),
    workers: Math.max(0, ...updates.map((update) => update.workers)),
    written: updates.flatMap((update) => update.written),
    removed: updates.flatMap((update) => update.removed),
    held: updates.flatMap((update) => update.held),
    ambiguous: updates.flatMap((update) => update.ambiguous),
    diagnostics: updates.flatMap((update) => update.diagnostics),
  };
}

/** Ignores case, as some file systems do. */
function isGeneratedName(name: string): boolean {
  return isGeneratedPath(name.toLowerCase());
}

function isAnotherProject(folder: string): boolean {
  return tryStat(join(folder, "ruitl.toml")) !== undefined;
}
