/** What `build`, `assets` and `validate-routes` share. @module */
import type { Config } from "../project/mod.ts";
import { projectTrees, type TemplateTree, updateAll } from "../compile/mod.ts";
import type { PageOptions } from "../static_site/mod.ts";
import { type Output, write } from "./_output.ts";
import { withSafeInterrupt } from "./_update.ts";

/** Compiles the templates, and gives their trees unless they have errors. */
export async function compileForStaticSite(
  config: Config,
  srcDir: string | undefined,
  output: Output,
): Promise<TemplateTree[] | undefined> {
  const trees = projectTrees(config, srcDir);
  const compile = () => updateAll(trees, reportingTo(output));
  output.report((await withSafeInterrupt(compile)).diagnostics);
  return output.errors > 0 ? undefined : trees;
}

/** Shows progress and the output of the user's code. Under JSON, that goes to stderr. */
export function reportingTo(output: Output): PageOptions {
  return {
    onProgress: output.progress.bind(output),
    onOutput: (channel, bytes) =>
      write(output.json ? Deno.stderr : Deno[channel], bytes),
  };
}
