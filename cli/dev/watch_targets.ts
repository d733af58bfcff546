/** Decides which files `dev` watches. @module */
import { isGenerated } from "@ruitl/compiler";
import { basename, join } from "@std/path";
import { generatedFile } from "../fs/mod.ts";
import type { Config } from "../project/mod.ts";
import { isGeneratedPath } from "../compile/mod.ts";
import type { WatchTargets } from "../watch/mod.ts";

/** Files that apps write as they run. Restarting for one would start a loop. */
const APP_OUTPUT = /\.(?:log|out|pid|lock|ast\.txt|(?:db|sqlite3?)(?:-\w+)?)$/;

/**
 * The files that `dev` acts on: those under `paths`, and the project's own.
 * `configs` are the project's configuration and then its libraries'.
 */
export function devTargets(
  configs: readonly Config[],
  paths: readonly string[],
): WatchTargets {
  const [{ root, build, server, dev }] = configs;
  const own = [
    build.srcDir,
    server.staticDir,
    join(root, ".env"),
    ...dev.watchPaths,
  ];
  const cssFiles = configs.flatMap(({ build }) => build.cssFile ?? []);
  return {
    paths: [...new Set([...paths, ...own, ...cssFiles])],
    skip: (folder) =>
      configs.some(({ build, assets }) =>
        folder === build.outDir || folder === assets.outDir
      ),
    interest(file) {
      if (APP_OUTPUT.test(file)) return "none";
      return cssFiles.includes(file) || isOutput(file) ? "removal" : "change";
    },
  };
}

/** Whether the compiler wrote this file. */
export function isOutput(path: string): boolean {
  if (basename(path) !== "mod.ts") return isGeneratedPath(path);
  const mod = generatedFile(path);
  mod.refresh();
  return isGenerated(mod.text ?? "");
}
