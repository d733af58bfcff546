/** The entry point of `ruitl build`: renders the routes and writes the site. @module */
import { join } from "@std/path";
import { type AssetBuild, buildAssets } from "../assets/mod.ts";
import type { Config } from "../project/mod.ts";
import { tryStat } from "../fs/mod.ts";
import { diagnosticsOf, type ProjectDiagnostic } from "../report/mod.ts";
import type { TemplateTree } from "../compile/mod.ts";
import { StagingFolder } from "./staging.ts";
import { Links } from "./links.ts";
import { loadMinifier } from "./minify.ts";
import { checkOutDir } from "./out_dir.ts";
import { type PageOptions, Pages } from "./pages.ts";
import { publish, type Published } from "./publish.ts";
import { isHtml } from "./route_path.ts";

/** How to run {@linkcode buildStaticSite}. */
export interface BuildOptions extends PageOptions {
  /** The template folders, compiled with no errors. */
  trees: readonly TemplateTree[];
  /** An absolute path. */
  outDir: string;
  minify?: boolean;
  /** The assets, if they have been built already. */
  assets?: AssetBuild;
  /** False leaves out static files that a link reaches outside `static_dir`. */
  followLinksOut?: boolean;
}

/** What a build did. After an error or an abort, it has changed nothing. */
export interface BuildResult extends Published {
  pages: number;
  /** The size of the pages. */
  bytes: number;
  staticFiles: number;
  diagnostics: ProjectDiagnostic[];
}

const NOTHING = {
  pages: 0,
  bytes: 0,
  staticFiles: 0,
  written: [],
  removed: [],
};

/** Checks the routes and writes the site. A user's error never throws. */
export async function buildStaticSite(
  config: Config,
  options: BuildOptions,
): Promise<BuildResult> {
  let pages: Pages | undefined;
  try {
    checkOutDir(options.outDir, config, options.trees);
    pages = new Pages(config, options.trees, options);
    const assets = options.assets ?? await buildAssets(config, options.trees);
    if (!options.assets) pages.diagnostics.push(...assets.diagnostics);
    const built = pages.failed
      ? undefined
      : await writeSite(pages, assets, options);
    return built ?? { ...NOTHING, diagnostics: pages.diagnostics };
  } catch (error) {
    const diagnostics = [...pages?.diagnostics ?? [], ...diagnosticsOf(error)];
    return { ...NOTHING, diagnostics };
  }
}

async function writeSite(
  pages: Pages,
  assets: AssetBuild,
  options: BuildOptions,
): Promise<BuildResult | undefined> {
  const { outDir, signal, onProgress } = options;
  const { staticFiles } = pages;
  const minify = options.minify ? await loadMinifier() : undefined;
  const encoder = new TextEncoder();
  const links = new Links();
  const totals = { pages: 0, bytes: 0, staticFiles: staticFiles.length };
  using staging = new StagingFolder(outDir);

  const { manifest } = assets;
  // What comes before the prefix's last folder is the base path of the site.
  const { pathname } = new URL(manifest.prefix, "http://host");
  const folder = /[^/]*\/$/.exec(pathname)![0].replace(/^\//, "");
  for (const [name, content] of assets.files) {
    pages.reserve(folder + name);
    staging.write(folder + name, content);
  }

  for await (const page of pages.render({ ...options, manifest })) {
    let { html } = page;
    if (isHtml(page.file)) {
      links.add(page);
      if (minify) html = await minify(html);
    }
    const content = encoder.encode(html);
    staging.write(page.file, content);
    totals.pages++;
    totals.bytes += content.length;
  }
  if (pages.failed || signal?.aborted) return undefined;
  for (const [done, { file, source }] of staticFiles.entries()) {
    onProgress?.("Copying", done, staticFiles.length);
    staging.copy(file, source);
  }

  const published = publish(staging);
  const broken = links.broken(
    (file) =>
      staging.files.has(file) ||
      assets.files.has(`/${file}`.replace(pathname, "")) ||
      tryStat(join(outDir, file))?.isFile === true,
    staticFiles,
  );
  return {
    ...totals,
    ...published,
    diagnostics: [...pages.diagnostics, ...broken],
  };
}
