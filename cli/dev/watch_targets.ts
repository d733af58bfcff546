/** Decides which files `dev` watches. @module */
import { isGenerated } from "@ruitl/compiler";
import { basename, join } from "@std/path";
import { generatedFile } from "../fs/cached_file.ts";
import type { Config } from "../project/config.ts";
import { isGeneratedPath } from "../compile/generated_files.ts";
import type { WatchTargets } from "../watch/events.ts";

const PROJECT_FILES = ["ruitl.toml", "deno.json", "deno.jsonc", ".env"];

/** Files that apps write as they run. Restarting for one would start a loop. */
const APP_OUTPUT = /\.(?:log|out|pid|lock|ast\.txt|(?:db|sqlite3?)(?:-\w+)?)$/;

/** The files that `dev` acts on: those under `paths`, and the project's own. */
export function devTargets(
  config: Config,
  paths: readonly string[],
): WatchTargets {
  const { root, file, build, server } = config;
  const own = PROJECT_FILES.map((name) => join(root, name));
  if (file) own.push(file.path);
  return {
    paths: [...new Set([...paths, build.srcDir, server.staticDir, ...own])],
    skip: (folder) => folder === build.outDir,
    interest(file) {
      if (APP_OUTPUT.test(file)) return "none";
      return isOutput(file) ? "removal" : "change";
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
