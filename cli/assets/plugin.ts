/** Teaches esbuild Deno's specifiers, the scoped stylesheet and Tailwind. @module */
import { SCOPED_STYLESHEET } from "@ruitl/compiler";
import { dirname, extname, join, toFileUrl } from "@std/path";
import { isInside, pathOf, tryStat } from "../fs/mod.ts";
import type { Config } from "../project/mod.ts";
import { displayPath } from "../report/mod.ts";
import type { Resolution, Resolver } from "./resolver.ts";
import { type ProjectResources, relativeUrl } from "./resources.ts";
import { runTailwind, usesTailwind } from "./tailwind.ts";
import type { esbuild } from "./tools.ts";

/** What the builds of one project share. */
export interface BuildState {
  config: Config;
  resolver: Resolver;
  resources: ProjectResources;
  /** Gets each file that is read, or looked for. */
  inputs: Set<string>;
  /** Set once a template or a stylesheet has asked for the scoped CSS. */
  hasScopedCss: boolean;
}

/** The namespaces of a template's asset, of one scoped style, and of a file on the web. */
export const [ENTRY, STYLE, WEB] = ["asset", "scoped", "web"];

/** Marks a request that esbuild is to answer by its own rules. */
const BUILT_IN = "built-in";

const LOADERS: Record<string, esbuild.Loader> = {
  ".css": "css",
  ".json": "json",
  ".jsx": "jsx",
  ".mts": "ts",
  ".ts": "ts",
  ".tsx": "tsx",
};

type Kind = esbuild.ImportKind;
type Resolved = esbuild.OnResolveResult;

/** The plugin for one build. Its entry points are `asset:N`, the index of an asset. */
export function assetPlugin(state: BuildState): esbuild.Plugin {
  return {
    name: "ruitl",
    setup: (build) => new Hooks(state, build).register(),
  };
}

class Hooks {
  constructor(
    private readonly state: BuildState,
    private readonly build: esbuild.PluginBuild,
  ) {}

  register(): void {
    this.build.onResolve({ filter: /./ }, async (request) => {
      if (request.pluginData === BUILT_IN) return;
      // esbuild puts an error at the import, but gives a thrown one our own stack.
      const resolved = await this.#resolve(request).catch(failure);
      if (request.kind !== "entry-point" || !resolved?.errors?.length) {
        return resolved;
      }
      return {
        errors: resolved.errors.map((it) => ({ ...it, detail: request.path })),
      };
    });
    this.build.onLoad(
      { filter: /./ },
      (file) => this.#load(file).catch(failure),
    );
  }

  async #resolve(
    request: esbuild.OnResolveArgs,
  ): Promise<Resolved | undefined> {
    const { path, kind, namespace, importer } = request;
    const { assets, styles } = this.state.resources;
    if (kind === "entry-point") {
      const asset = assets[Number(path.slice(ENTRY.length + 1))];
      const resolved = await this.#find(
        asset.specifier,
        asset.module,
        asset.kind === "style" ? "import-rule" : kind,
      );
      return {
        ...resolved,
        pluginData: asset.kind === "file" ? "copy" : undefined,
      };
    }
    if (importer === SCOPED_STYLESHEET) return { path, namespace: STYLE };
    const from = namespace === STYLE
      ? styles[parseInt(importer)].module
      : namespace === WEB
      ? importer
      : toFileUrl(importer).href;
    if (!isCss(kind)) return await this.#find(path, from, kind);

    // These are addresses for the browser to fetch, and not files of the project.
    if (/^(?:[/#]|https?:|data:)/i.test(path)) return { external: true };
    const [, name, suffix] = /^([^?#]*)(.*)$/s.exec(path)!;
    // In CSS, `a.png` means `./a.png`. Only if there is none is it a package.
    const beside = new URL(name, from);
    const isBeside = beside.protocol === "file:"
      ? !name.startsWith("file:") &&
        (/^\.\.?\//.test(name) || tryStat(pathOf(beside)!) ||
          kind === "url-token")
      : /^https?:/.test(beside.protocol);
    const resolved = isBeside
      ? await this.#locate({ url: beside.href }, kind)
      : await this.#find(name, from, kind);
    return {
      ...resolved,
      suffix,
      pluginData: kind === "url-token" ? "file" : undefined,
    };
  }

  /** What `specifier` means in the file at the URL `from`. */
  async #find(specifier: string, from: string, kind: Kind): Promise<Resolved> {
    const { resolver } = this.state;
    if (specifier === SCOPED_STYLESHEET) {
      return { path: specifier, namespace: STYLE };
    }
    const path = from.startsWith("file:") ? pathOf(new URL(from))! : undefined;
    const owner = path && resolver.packageOf(path);
    if (path && (owner || from.includes("/node_modules/"))) {
      // esbuild's rules come first, since a package may replace a name for browsers.
      const own = await this.#builtIn(specifier, dirname(path), kind);
      const dependency = owner && own.errors?.length &&
        /^[^.#/]/.test(specifier) &&
        resolver.fromPackage(specifier, owner);
      return dependency ? await this.#locate(dependency, kind) : own;
    }
    const url = relativeUrl(specifier, from)?.href;
    if (url) return await this.#locate({ url }, kind);
    const found = kind === "entry-point" || isCss(kind)
      ? resolver.fromOther(specifier, from)
      : resolver.fromScript(specifier, from);
    return await this.#locate(await found, kind);
  }

  async #locate(found: Resolution, kind: Kind): Promise<Resolved> {
    if ("url" in found) {
      if (!found.url.startsWith("file:")) {
        return { path: found.url, namespace: WEB };
      }
      const path = pathOf(new URL(found.url))!;
      this.state.inputs.add(path);
      if (tryStat(path)?.isFile) return { path };
      throw new Error(`there is no file ${displayPath(path)}`);
    }
    // A package can import its own `exports` by name. Without those, a path does.
    const { name, folder, subpath } = found;
    const as = kind === "entry-point" ? "import-statement" : kind;
    const exported = await this.#builtIn(name + subpath, folder, as);
    if (exported.path && isInside(exported.path, folder)) return exported;
    return await this.#builtIn(`.${subpath || "/"}`, folder, as);
  }

  async #builtIn(
    specifier: string,
    resolveDir: string,
    kind: Kind,
  ): Promise<Resolved> {
    const { errors, path, namespace, external, sideEffects } = await this.build
      .resolve(specifier, { resolveDir, kind, pluginData: BUILT_IN });
    if (errors.length > 0) {
      return { errors: errors.map(({ text }) => ({ text })) };
    }
    return { path, namespace, external, sideEffects };
  }

  async #load(
    file: esbuild.OnLoadArgs,
  ): Promise<esbuild.OnLoadResult | undefined> {
    const { path, namespace } = file;
    const { config, resolver, resources: { styles }, inputs } = this.state;
    const loader: esbuild.Loader | undefined = file.pluginData;
    if (namespace === STYLE) {
      this.state.hasScopedCss = true;
      // Each style is a file of its own, so that its `@import` comes first in it.
      const contents = path === SCOPED_STYLESHEET
        ? styles.map((_, index) => `@import "${index}.css";`).join("\n")
        : styles[parseInt(path)].css;
      return { contents, loader: "css" };
    }
    if (namespace === WEB) {
      const usual = LOADERS[extname(new URL(path).pathname)] ?? "js";
      return {
        contents: await resolver.download(path),
        loader: loader ?? usual,
      };
    }
    if (namespace !== "file") return;
    if (loader) return { contents: await Deno.readFile(path), loader };
    if (!config.assets.tailwind || extname(path) !== ".css") return;
    const css = await Deno.readTextFile(path);
    if (!usesTailwind(css)) return;
    const contents = await runTailwind(css, path, {
      root: config.root,
      onInput: (input) => inputs.add(input),
      resolve: async (specifier, folder) => {
        if (specifier.startsWith(".")) return;
        const from = toFileUrl(join(folder, "_")).href;
        const kind = /^npm:tailwindcss@|\.css$/.test(specifier)
          ? "import-rule"
          : "entry-point";
        return (await this.#find(specifier, from, kind)).path;
      },
    });
    return { contents, loader: "css" };
  }
}

function isCss(kind: Kind): boolean {
  return kind === "import-rule" || kind === "url-token" ||
    kind === "composes-from";
}

function failure(error: unknown): { errors: esbuild.PartialMessage[] } {
  return {
    errors: [{ text: error instanceof Error ? error.message : String(error) }],
  };
}
