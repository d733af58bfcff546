/** Follows a project's imports, to learn which modules and libraries it is made of. @module */
import { join, resolve } from "@std/path";
import type { TemplateTree } from "../compile/mod.ts";
import { listFiles, tryStat } from "../fs/mod.ts";
import { type Config, type GraphModule, modulesFrom } from "../project/mod.ts";

const MODULE = /\.[cm]?[jt]sx?$/;
const TEST = /[._]test\.\w+$/;

/** The scripts that a command line names, when it is run in `cwd`. */
export function scriptsIn(command: string, cwd: string): string[] {
  return [...command.matchAll(/"([^"]+)"|'([^']+)'|\S+/g)]
    .map(([word, double, single]) => resolve(cwd, double ?? single ?? word))
    .filter((path) => MODULE.test(path) && tryStat(path)?.isFile);
}

/**
 * The modules that the templates, the routes and the app import. `scripts` are the
 * app's entry points. Throws a `UserError` if Deno cannot tell.
 */
export function importedModules(
  config: Config,
  trees: readonly TemplateTree[],
  scripts = scriptsIn(config.dev.cmd ?? "", config.root),
): Promise<GraphModule[]> {
  const { srcDir, routes } = config.build;
  const roots = [
    // A command such as `deno task start` names none, so any source may be one.
    ...scripts.length > 0 ? scripts : sourcesIn(srcDir),
    ...routes ? [routes] : [],
    ...trees.flatMap(({ files }) => files.map((it) => it.generatedFile.path)),
  ];
  return modulesFrom(roots, config.root);
}

function sourcesIn(folder: string): string[] {
  return (tryStat(folder) ? listFiles(folder).files : [])
    .filter((name) => MODULE.test(name) && !TEST.test(name))
    .map((name) => join(folder, name));
}
