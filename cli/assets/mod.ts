/**
 * Builds the files that templates name with `ruitl:asset`, with esbuild.
 *
 * @module
 */
export { type AssetBuild, AssetBuilder, buildAssets } from "./builder.ts";
export { importedModules, scriptsIn } from "./imports.ts";
export { writeAssets } from "./output.ts";
export { findResources, localScriptsOf, missingAssets } from "./resources.ts";
export { withImportedAssets, writeStylesheet } from "./vite.ts";
