/** Bundles a project's assets in memory. @module */
import type { AssetKind } from "@ruitl/compiler";
import type { AssetManifest } from "@ruitl/runtime/assets";
import { basename, extname, join } from "@std/path";
import type { TemplateTree } from "../compile/mod.ts";
import type { Config } from "../project/mod.ts";
import {
  diagnosticsOf,
  isError,
  plainError,
  type ProjectDiagnostic,
} from "../report/mod.ts";
import { importedModules } from "./imports.ts";
import { diagnosticOf } from "./messages.ts";
import { assetPlugin, type BuildState, ENTRY } from "./plugin.ts";
import { Resolver } from "./resolver.ts";
import {
  findResources,
  inTemplate,
  localPathOf,
  missingAssets,
  type ProjectResources,
  relativeUrl,
} from "./resources.ts";
import { type esbuild, loadEsbuild } from "./tools.ts";

/** What a build made. With an error, it has no files. */
export interface AssetBuild {
  /** The content of each output, by name. They all go in one folder. */
  files: Map<string, Uint8Array>;
  manifest: AssetManifest;
  /** The files on this disk that were read, or looked for. */
  inputs: Set<string>;
  diagnostics: ProjectDiagnostic[];
}

/** One output that pages link to. Several assets may mean it. */
interface Entry {
  in: string;
  /** Its name, without the hash and the extension. */
  out: string;
  extension: string;
  kind: AssetKind;
  ids: Set<string>;
}

const FORMATS: Record<AssetKind, esbuild.BuildOptions> = {
  module: { format: "esm", splitting: true },
  script: { format: "iife" },
  style: {},
  file: {},
};

const EXTENSIONS: Partial<Record<AssetKind, string>> = {
  module: ".js",
  script: ".js",
  style: ".css",
};

/** Builds the assets of trees that have been compiled, for production. Throws a `UserError` if Deno cannot follow their imports. */
export async function buildAssets(
  config: Config,
  trees: readonly TemplateTree[],
): Promise<AssetBuild> {
  await using builder = new AssetBuilder(config);
  const imported = await importedModules(config, trees).catch((error) => {
    // Without assets of its own, a project should not fail for code that it may never run.
    if (findResources(trees).assets.length > 0) throw error;
    return [];
  });
  return await builder.build(findResources(trees, imported));
}

/** Builds one project's assets, once or after each change. Hold it with `await using`. */
export class AssetBuilder implements AsyncDisposable {
  readonly #resolver: Resolver;
  #esbuild: typeof esbuild | undefined;

  /** For `dev`, nothing is minified, and a name stays the same when its file changes. */
  constructor(private readonly config: Config, private readonly dev = false) {
    this.#resolver = new Resolver(config.root);
  }

  /** A user's mistake never throws. */
  async build(resources: ProjectResources): Promise<AssetBuild> {
    const { config, dev } = this;
    const inputs = new Set(
      resources.assets.flatMap((it) => localPathOf(it) ?? []),
    );
    const state = {
      config,
      resolver: this.#resolver,
      resources,
      inputs,
      hasScopedCss: false,
    };
    const { prefix } = config.assets;
    const result: AssetBuild = {
      files: new Map(),
      manifest: {
        prefix,
        assets: {},
        styles: [],
        files: {},
        outdated: [],
        dev,
      },
      inputs,
      diagnostics: [...missingAssets(resources), ...clashesIn(resources)],
    };
    if (resources.assets.length === 0 || result.diagnostics.length > 0) {
      return result;
    }
    try {
      this.#esbuild ??= await loadEsbuild();
    } catch (error) {
      return { ...result, diagnostics: [...diagnosticsOf(error)] };
    }
    const groups = Map.groupBy(entriesOf(resources), ({ kind }) => kind);
    const bundles = await Promise.all(
      [...groups].map(([kind, entries]) => this.#bundle(kind, entries, state)),
    );
    result.diagnostics = bundles.flatMap((it) => it.diagnostics);
    if (result.diagnostics.some(isError)) return result;

    const { default: mime } = await import("mime");
    for (const { path, contents } of bundles.flatMap((it) => it.files)) {
      const name = basename(path);
      const type = (mime.getType(name) ?? "application/octet-stream")
        .replace(/^text\/.*/, "$&; charset=utf-8");
      result.files.set(name, contents);
      // In the manifest a name is as it stands in an address.
      result.manifest.files[encodeName(name)] = { type };
    }
    for (const entry of [...groups.values()].flat()) {
      const name = [...result.files.keys()].find((it) =>
        isOutputOf(entry, it, dev)
      )!;
      for (const id of entry.ids) result.manifest.assets[id] = name;
    }
    if (state.hasScopedCss) {
      result.manifest.styles = resources.styles.map(({ id }) => id);
    }
    return result;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#esbuild?.stop();
  }

  async #bundle(
    kind: AssetKind,
    entries: Entry[],
    state: BuildState,
    format = FORMATS[kind],
  ): Promise<
    { files: esbuild.OutputFile[]; diagnostics: ProjectDiagnostic[] }
  > {
    const { errors, warnings, outputFiles = [], metafile } = await this
      .#esbuild!.build({
        entryPoints: entries.map((it) => ({ in: it.in, out: it.out })),
        absWorkingDir: this.config.root,
        // Nothing is written here. Source maps give their paths from it.
        outdir: join(this.config.root, "assets"),
        write: false,
        bundle: true,
        ...format,
        metafile: true,
        minify: !this.dev,
        sourcemap: kind !== "file" && "linked",
        // The sources have what was shaken out, which may be meant for the server alone.
        sourcesContent: this.dev,
        entryNames: this.dev ? "[name]" : "[name]-[hash]",
        chunkNames: "chunk-[hash]",
        logLevel: "silent",
        plugins: [assetPlugin(state)],
      }).catch(
        (
          error,
        ):
          & Partial<esbuild.BuildResult>
          & Pick<esbuild.BuildResult, "errors" | "warnings"> => {
          if (!Array.isArray(error.errors)) throw error;
          return error;
        },
      );
    const plain = format === FORMATS.script && metafile
      ? entries.filter((entry) => isPlainScript(entry, metafile, this.dev))
      : [];
    if (plain.length > 0) {
      const both = await Promise.all([
        this.#bundle(kind, plain, state, { bundle: false }),
        this.#bundle(kind, entries.filter((it) => !plain.includes(it)), state),
      ]);
      return {
        files: both.flatMap((it) => it.files),
        diagnostics: both.flatMap((it) => it.diagnostics),
      };
    }
    // A package's warnings are not the user's to mend.
    const own = warnings.filter(({ location }) =>
      !location ||
      !state.resolver.packageOf(join(this.config.root, location.file))
    );
    const diagnostics = [
      ...errors.map((it) => diagnosticOf(it, "error", state)),
      ...own.map((it) => diagnosticOf(it, "warning", state)),
      ...Object.values(metafile?.outputs ?? {}).filter((it) => it.cssBundle)
        .map(({ entryPoint }) =>
          plainError(
            "bad-asset",
            `${entryPoint} imports CSS, which no page would load`,
            {
              help:
                'link to the CSS in the template: `<link ruitl:asset rel="stylesheet" href="…">`',
            },
          )
        ),
    ];
    return { files: outputFiles, diagnostics };
  }
}

/** Whether `name` is that of the entry's output. */
function isOutputOf(
  { out, extension }: Entry,
  name: string,
  dev: boolean,
): boolean {
  // Only a package that is named without a path has no extension yet.
  const end = RegExp.escape(extension) || "(?:\\.\\w+)?";
  return new RegExp(`^${out}${dev ? "" : "-[A-Z0-9]{8}"}${end}$`).test(name);
}

/** A script with no `import` or `export` is not wrapped, so that its globals stay global. */
function isPlainScript(
  entry: Entry,
  { inputs, outputs }: esbuild.Metafile,
  dev: boolean,
): boolean {
  const [, { entryPoint = "" }] = Object.entries(outputs)
    .find(([path]) => isOutputOf(entry, basename(path), dev))!;
  const input = inputs[entryPoint];
  return input?.format !== "esm" && input?.imports.length === 0;
}

function encodeName(name: string): string {
  return new URL(name.replace(/[%#?]/g, encodeURIComponent), "http://host")
    .pathname.slice(1);
}

/** Where an asset is, as far as that can be told without asking Deno. */
function targetOf(
  { specifier, module }: ProjectResources["assets"][number],
): string {
  return URL.canParse(specifier)
    ? specifier
    : relativeUrl(specifier, module)?.href ??
      `${new URL(".", module)} ${specifier}`;
}

/** The outputs to make, each with a name that no other has. */
function entriesOf({ assets }: ProjectResources): Entry[] {
  const entries = new Map<string, Entry>();
  const taken = new Set(["chunk.js", "manifest.json"]);
  for (const [index, asset] of assets.entries()) {
    const { kind, id, specifier } = asset;
    const key = `${kind} ${targetOf(asset)}`;
    if (!entries.has(key)) {
      const stem = specifier.replace(/^.*[/:]/, "").replace(/(?<=.)[.@].*/, "")
        .replace(/[^\w-]+/g, "_").toLowerCase();
      // In `logo@2x.png`, unlike `npm:icons@1.2`, the `@` starts no version.
      const extension = EXTENSIONS[kind] ??
        extname(specifier.replace(/@[\^~]?[\d.]+$/, ""));
      let out = stem;
      for (let n = 2; taken.has(out + extension.toLowerCase()); n++) {
        out = `${stem}_${n}`;
      }
      taken.add(out + extension.toLowerCase());
      entries.set(key, {
        in: `${ENTRY}:${index}`,
        out,
        extension,
        kind,
        ids: new Set(),
      });
    }
    entries.get(key)!.ids.add(id);
  }
  return [...entries.values()];
}

/** An error for each asset whose id is also that of another file. */
function clashesIn({ assets }: ProjectResources): ProjectDiagnostic[] {
  return [...Map.groupBy(assets, ({ id }) => id).values()].flatMap((
    [first, ...rest],
  ) =>
    rest.filter((it) => targetOf(it) !== targetOf(first)).map((
      { module, specifier },
    ) =>
      inTemplate(module, specifier, {
        code: "bad-asset",
        message: `pages cannot tell this file from ${targetOf(first)}`,
        help: "give each package its own `name`, and use one version of it",
      })
    )
  );
}
