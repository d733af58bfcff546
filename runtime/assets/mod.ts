/**
 * What `ruitl:asset` does at run time: it looks a file's address up in the
 * manifest of the last build.
 *
 * @module
 */
export {
  asset,
  type AssetManifest,
  type AssetOptions,
  concat,
  isInStylesheet,
  useAssets,
} from "./manifest.ts";
