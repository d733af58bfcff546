/**
 * Builds a static site: checks the routes, renders the pages and publishes
 * them.
 *
 * @module
 */
export { type BuildResult, buildStaticSite } from "./build.ts";
export { checkOutDir } from "./out_dir.ts";
export { type PageOptions, Pages } from "./pages.ts";
export { refuseForeignHost, serveBuiltFile } from "./serve.ts";
