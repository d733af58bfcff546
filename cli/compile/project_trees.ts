/** Makes the trees of a project's template folders, with the project's options. @module */
import { join, resolve } from "@std/path";
import { tryStat } from "../fs/mod.ts";
import {
  type Config,
  MANIFESTS,
  packageRootOf,
  readManifest,
  templateDirs,
  USUAL_TEMPLATE_DIRS,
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
  const name = packageNameAt(packageRootOf(folder, { root: folder }));
  const packageName = isSecondFolder(folder) ? `${name ?? ""}/src` : name;
  return { packageName, libraries, cssFile };
}

/** Whether this is `src/templates` beside `templates`, whose scopes it must not share. */
function isSecondFolder(folder: string): boolean {
  const [first, second] = USUAL_TEMPLATE_DIRS.map((name) =>
    resolve(folder, "../..", name)
  );
  return second === resolve(folder) &&
    [first, second].every((path) => tryStat(path)?.isDirectory) &&
    Deno.realPathSync(first) !== Deno.realPathSync(second);
}

/** The `name` in a folder's manifest, if it has one. */
export function packageNameAt(folder: string): string | undefined {
  return MANIFESTS.map((name) => readManifest(join(folder, name))?.name)
    .find((name) => typeof name === "string");
}
