/** Checks the types of a project's templates, and of the code around them. @module */
import { findResources, localScriptsOf, missingAssets } from "../assets/mod.ts";
import { type Config, packageRootOf } from "../project/mod.ts";
import type { ProjectDiagnostic } from "../report/mod.ts";
import type { TemplateTree } from "../compile/mod.ts";
import { diagnosticsOfRun } from "./diagnostics.ts";
import { runDeno } from "./run_deno.ts";
import { templateSetOf } from "./template_set.ts";

export { fragmentWarningsOf } from "./fragment_warnings.ts";
export { htmlWarningsOf } from "./html_warnings.ts";
export { importedCalls, importedTexts } from "./imported.ts";

/** What a type check found. */
export interface TypeCheck {
  diagnostics: ProjectDiagnostic[];
  /** How many templates were left out, since they have not been compiled. */
  skipped: number;
}

/**
 * Checks trees that have just been updated. While a template does not compile,
 * its callers in TypeScript would be judged by its old output, so then only the
 * other templates are checked, with what they import.
 */
export async function checkTypes(
  trees: readonly TemplateTree[],
  config: Config,
  signal?: AbortSignal,
): Promise<TypeCheck> {
  const result: TypeCheck = { diagnostics: [], skipped: 0 };
  const projects = Map.groupBy(
    trees,
    ({ root }) => packageRootOf(root, config),
  );
  for (const [folder, own] of projects) {
    const all = own.flatMap((tree) => {
      const templates = templateSetOf(tree);
      return tree.files.map((file) => ({ file, templates }));
    });
    const fresh = all.filter(({ file, templates }) =>
      file.isFresh(templates.index)
    );
    const resources = findResources(own);
    result.diagnostics.push(...missingAssets(resources));
    const broken = fresh.length < all.length;
    result.skipped += all.length - fresh.length;
    if (broken && fresh.length === 0) continue;
    const modules = fresh.map(({ file }) => file.generatedFile.path);
    const run = await runDeno({
      folder,
      wholeFolder: !broken,
      excluded: [
        config.server.staticDir,
        config.build.outDir,
        config.assets.outDir,
      ],
      modules,
      scripts: localScriptsOf(resources),
      signal,
    });
    result.diagnostics = result.diagnostics.concat(
      diagnosticsOfRun(run, fresh, broken),
    );
  }
  return result;
}
