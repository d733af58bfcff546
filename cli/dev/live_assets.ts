/** Keeps the assets built while `dev` runs, and knows which files are whose. @module */
import {
  type AssetBuild,
  AssetBuilder,
  findResources,
  importedModules,
  writeAssets,
} from "../assets/mod.ts";
import type { TemplateTree } from "../compile/mod.ts";
import { pathOf } from "../fs/mod.ts";
import type { Config, GraphModule } from "../project/mod.ts";
import {
  diagnosticsOf,
  isError,
  type ProjectDiagnostic,
} from "../report/mod.ts";

/** What one update did. */
export interface AssetUpdate {
  /** The names of the outputs that are new or different. */
  changed: string[];
  /** Whether pages must now be rendered with other links or other inline styles. */
  relinked: boolean;
  /** Whether the templates differ at most in CSS that the stylesheet has. */
  sameCode: boolean;
  /** Absent if nothing had to be built. */
  diagnostics?: readonly ProjectDiagnostic[];
}

/** The assets of one `dev` session. */
export class LiveAssets implements AsyncDisposable {
  /** The last build without errors. */
  build: AssetBuild | undefined;
  readonly #builder: AssetBuilder;
  #imported: readonly GraphModule[] | undefined;
  /** What the last build read, whether or not it failed. */
  #inputs = new Set<string>();
  /** What the last good build was made from. */
  #builtFrom = "";
  #code = "";

  /**
   * `scripts` are the app's entry points. Without a `folder`, builds stay in
   * memory.
   */
  constructor(
    private readonly config: Config,
    private readonly trees: readonly TemplateTree[],
    private readonly scripts: string[],
    private readonly folder: string | undefined,
  ) {
    this.#builder = new AssetBuilder(config, true);
  }

  /** The files of the app and of its assets, with any that are missing. */
  get files(): string[] {
    return [...new Set([...this.#appFiles, ...this.#inputs])];
  }

  get #appFiles(): string[] {
    return (this.#imported ?? []).map(({ specifier }) => specifier)
      .filter((url) =>
        url.startsWith("file:") && !url.includes("/node_modules/")
      )
      .map((url) => pathOf(new URL(url))!);
  }

  /** Whether only the browser gets this file, so that the app need not restart for it. */
  isForBrowser(file: string): boolean {
    return this.#inputs.has(file) && !this.#appFiles.includes(file);
  }

  /** Follows the imports again. Returns true if they lead to other generated code. */
  async followImports(): Promise<boolean> {
    const generated = () =>
      this.#imported?.map(({ specifier }) => specifier)
        .filter((url) => url.endsWith("_ruitl.ts")).join();
    const before = generated();
    try {
      this.#imported = await importedModules(
        this.config,
        this.trees,
        this.scripts,
      );
    } catch (error) {
      // The app will fail in the same way, and say why.
      diagnosticsOf(error);
      this.#imported ??= [];
    }
    return generated() !== before;
  }

  /** Builds again if `edited` or the compiled templates call for that. While the templates `haveErrors`, it only notes that a build is due. */
  async update(
    edited: readonly string[],
    haveErrors: boolean,
  ): Promise<AssetUpdate | undefined> {
    if (edited.some((file) => this.#inputs.has(file))) this.#builtFrom = "";
    if (haveErrors) return;
    if (!this.#imported) await this.followImports();
    const { rest, ...resources } = findResources(this.trees, this.#imported);
    const before = this.build;
    const sameCode = rest === this.#code &&
      Boolean(before?.manifest.styles.length);
    this.#code = rest;
    const unchanged = { changed: [], relinked: false, sameCode };
    const from = JSON.stringify(resources);
    // Tailwind looks for class names in any file.
    const isDue = from !== this.#builtFrom || this.config.assets.tailwind;
    if (!isDue) return unchanged;

    this.#builtFrom = "";
    const build = await this.#builder.build(resources);
    const { inputs, diagnostics, files } = build;
    const failed = diagnostics.some(isError);
    this.#inputs = failed ? inputs.union(this.#inputs) : inputs;
    if (failed) return { ...unchanged, diagnostics };
    try {
      if (this.folder && files.size > 0) writeAssets(this.folder, build);
    } catch (error) {
      return { ...unchanged, diagnostics: diagnosticsOf(error) };
    }
    this.build = build;
    this.#builtFrom = from;
    const changed = [...files].filter(([name, content]) =>
      !name.endsWith(".map") && !equals(content, before?.files.get(name))
    ).map(([name]) => name);
    return {
      changed,
      relinked: linksOf(build) !== linksOf(before),
      sameCode,
      diagnostics,
    };
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.#builder[Symbol.asyncDispose]();
  }
}

function linksOf(build: AssetBuild | undefined): string {
  const { assets = {}, styles = [] } = build?.manifest ?? {};
  return JSON.stringify([assets, styles]);
}

function equals(a: Uint8Array, b: Uint8Array | undefined): boolean {
  return a.length === b?.length && a.every((byte, at) => byte === b[at]);
}
