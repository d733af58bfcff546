/** Finds misspelt names of fragments in a project's own modules. @module */
import { fragmentWarnings } from "@ruitl/compiler/check";
import { join } from "@std/path";
import { isGeneratedPath, type TemplateTree } from "../compile/mod.ts";
import { listFiles } from "../fs/mod.ts";
import { type Config, packageRootOf } from "../project/mod.ts";
import { locateDiagnostics, type ProjectDiagnostic } from "../report/mod.ts";
import { readModule } from "./imported.ts";

/** Checks the modules around trees that have just been updated. */
export function fragmentWarningsOf(
  trees: readonly TemplateTree[],
  config: Config,
): ProjectDiagnostic[] {
  const names = trees.flatMap(({ index }) =>
    [...index.entries()].flatMap(({ signature }) => signature.fragments)
  );
  if (names.length === 0) return [];
  const skipped = [config.server.staticDir, config.build.outDir];
  const folders = new Set(trees.map(({ root }) => packageRootOf(root, config)));
  return [...folders].flatMap((folder) =>
    listFiles(folder, (path) => skipped.includes(path)).files
      .filter((name) => /\.m?[jt]s$/.test(name) && !isGeneratedPath(name))
      .flatMap((name) => {
        const path = join(folder, name);
        const text = readModule(path);
        return text?.includes("fragment")
          ? locateDiagnostics(path, text, fragmentWarnings(text, names))
          : [];
      })
  );
}
