import { join } from "@std/path";
import type { Config } from "../project/config.ts";
import { tryStat } from "../fs/paths.ts";
import { diagnosticsOf, type ProjectDiagnostic } from "../report/diagnostic.ts";
import type { TemplateTree } from "../compile/tree.ts";
import { Draft } from "./draft.ts";
import { Links } from "./links.ts";
import { loadMinifier } from "./minify.ts";
import { checkOutDir } from "./out_dir.ts";
import { type PageOptions, Pages } from "./pages.ts";
import { publish, type Published } from "./publish.ts";
import { isHtml } from "./route_path.ts";

/** How to run {@linkcode buildSite}. */
export interface BuildOptions extends PageOptions {
  /** The template folders, compiled with no errors. */
  trees: readonly TemplateTree[];
  /** An absolute path. */
  outDir: string;
  minify?: boolean;
}

/** What a build did. After an error or an abort, it has changed nothing. */
export interface Built extends Published {
  pages: number;
  /** The size of the pages. */
  bytes: number;
  staticFiles: number;
  problems: ProjectDiagnostic[];
}

const NOTHING = {
  pages: 0,
  bytes: 0,
  staticFiles: 0,
  written: [],
  removed: [],
};

/** Checks the routes and writes the site. A user's mistake never throws. */
export async function buildSite(
  config: Config,
  options: BuildOptions,
): Promise<Built> {
  let pages: Pages | undefined;
  try {
    checkOutDir(options.outDir, config, options.trees);
    pages = new Pages(config, options.trees);
    const built = pages.failed ? undefined : await writeSite(pages, options);
    return built ?? { ...NOTHING, problems: pages.problems };
  } catch (error) {
    const problems = [...pages?.problems ?? [], ...diagnosticsOf(error)];
    return { ...NOTHING, problems };
  }
}

async function writeSite(
  pages: Pages,
  options: BuildOptions,
): Promise<Built | undefined> {
  const { outDir, signal, onProgress } = options;
  const { staticFiles } = pages;
  const minify = options.minify ? await loadMinifier() : undefined;
  const encoder = new TextEncoder();
  const links = new Links();
  const totals = { pages: 0, bytes: 0, staticFiles: staticFiles.length };
  using draft = new Draft(outDir);

  for await (const page of pages.render(options)) {
    let { html } = page;
    if (isHtml(page.file)) {
      links.add(page);
      if (minify) html = await minify(html);
    }
    const content = encoder.encode(html);
    draft.write(page.file, content);
    totals.pages++;
    totals.bytes += content.length;
  }
  if (pages.failed || signal?.aborted) return undefined;
  for (const [done, { file, source }] of staticFiles.entries()) {
    onProgress?.("Copying", done, staticFiles.length);
    draft.copy(file, source);
  }

  const published = publish(draft);
  const broken = links.broken(
    (file) =>
      draft.files.has(file) || tryStat(join(outDir, file))?.isFile === true,
    staticFiles,
  );
  return { ...totals, ...published, problems: [...pages.problems, ...broken] };
}
