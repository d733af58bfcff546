/**
 * The one model of a project: its root, its `ruitl.toml` and its template
 * folders.
 *
 * @module
 */
export {
  type Config,
  type ConfigOptions,
  loadConfig,
  type RouteConfig,
} from "./config.ts";
export { requireSupportedDeno } from "./deno_version.ts";
export {
  existingFolder,
  findTemplates,
  isTemplatePath,
  templateDirs,
  USUAL_TEMPLATE_DIRS,
} from "./discover.ts";
export { MANIFESTS, readManifest } from "./manifest.ts";
export { packageRootOf, projectRootsAround, ROOT_MARKERS } from "./root.ts";
export { runtimeHint } from "./runtime_hint.ts";
export { parseToml } from "./toml.ts";
export {
  denoProgram,
  type GraphModule,
  type ModuleGraph,
  moduleGraph,
  modulesFrom,
  npmFolderOf,
  type NpmPackage,
} from "./module_graph.ts";
