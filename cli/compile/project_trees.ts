/** Makes the trees of a project's template folders, with the project's options. @module */
import { join } from "@std/path";
import {
  type Config,
  MANIFESTS,
  packageRootOf,
  readManifest,
  templateDirs,
} from "../project/mod.ts";
import { TemplateTree, type TreeOptions } from "./tree.ts";

/**
 * A tree for each template folder, or for `srcDir` if that is given. Throws a
 * `UserError` if there is no such folder.
 */
export function projectTrees(config: Config, srcDir?: string): TemplateTree[] {
  return templateDirs(config, srcDir)
    .map((folder) => new TemplateTree(folder, treeOptions(folder, config)));
}

/** What a project, and the package around a template folder, say about it. */
export function treeOptions(folder: string, config?: Config): TreeOptions {
  const { libraries, cssFile } = config?.build ?? {};
  // Not stopped by a `ruitl.toml`, so scopes are the same from any project.
  const packageName = packageNameAt(packageRootOf(folder, { root: folder }));
  return { packageName, libraries, cssFile };
}

/** The `name` in a folder's manifest, if it has one. */
export function packageNameAt(folder: string): string | undefined {
  return MANIFESTS.map((name) => readManifest(join(folder, name))?.name)
    .find((name) => typeof name === "string");
}
