/** The manifest that is in use, and what generated code asks it. @module */

/** The `manifest.json` that `ruitl assets` writes beside the built files. */
export interface AssetManifest {
  /** What each address starts with. */
  prefix: string;
  /** The name of each asset's built file, by the asset's id. */
  assets: Record<string, string>;
  /** The ids of the scoped styles that are in the stylesheet. */
  styles: string[];
  /** Every file that may be served, by name. */
  files: Record<string, { type: string; compressed?: boolean }>;
  /** The files that are kept only for pages from the build before. */
  outdated: string[];
  /** Whether `ruitl dev` wrote it, so that names have no hash. */
  dev: boolean;
}

/** The options of `useAssets` and `serveAssets`. */
export interface AssetOptions {
  /** What each address starts with, such as a CDN's. It overrides `[assets] prefix`. */
  prefix?: string | undefined;
}

interface Loaded {
  urls: Map<string, string>;
  styles: Set<string>;
}

/** It is global, because a library may bring its own copy of the runtime. */
const LOADED: unique symbol = /* @__PURE__ */ Symbol.for("ruitl.assets");
const shared = globalThis as { [LOADED]?: Loaded };

/**
 * Makes every page link to the files of this build. Use it where something else
 * serves them, as on Cloudflare Workers. `serveAssets` calls it for you.
 */
export function useAssets(
  manifest: AssetManifest,
  options: AssetOptions = {},
): void {
  const prefix = (options.prefix ?? manifest.prefix).replace(/\/?$/, "/");
  const urls = Object.entries(manifest.assets)
    .map(([id, name]) => [id, prefix + name] as const);
  shared[LOADED] = { urls: new Map(urls), styles: new Set(manifest.styles) };
}

/**
 * The address of an asset. Before any build, as in a test, it is the file's own
 * name under `/assets/`. The other arguments are for the bundler, which finds
 * the assets of a library by reading these calls.
 */
export function asset(id: string, _specifier: string, _kind: string): string {
  return shared[LOADED]?.urls.get(id) ??
    `/assets/${encodeURIComponent(id.replace(/^.*[/:]|#.*/g, ""))}`;
}

/** Joins the addresses in a `srcset`, or an address and its `#fragment`. */
export function concat(...parts: string[]): string {
  return parts.join("");
}

/** Whether the built stylesheet has this scoped style, so that a page need not. */
export function isInStylesheet(id: string): boolean {
  return shared[LOADED]?.styles.has(id) === true;
}
