/**
 * `ruitl validate-routes`: checks a static site's routes without rendering
 * them.
 *
 * @module
 */
import { checkOutDir, Pages } from "../static_site/mod.ts";
import { defineCommand, SRC_DIR_FLAG } from "./_command.ts";
import { count } from "./_output.ts";
import { compileForStaticSite, reportingTo } from "./_static_site.ts";

export const command = defineCommand({
  description:
    "Compiles the templates, and checks each route's path, component and props.\n" +
    "It renders nothing. `--verbose` lists the routes.",
  flags: { "src-dir": SRC_DIR_FLAG },

  async run({ flags, output, config: load }) {
    const config = load();
    const trees = await compileForStaticSite(config, flags["src-dir"], output);
    if (!trees) return;
    const pages = new Pages(config, trees);
    const routes = await pages.check(reportingTo(output))
      .finally(() => output.report(pages.diagnostics));
    checkOutDir(config.build.outDir, config, trees);
    if (output.errors > 0) return output.info(count(output.errors, "error"));

    routes.sort((a, b) => a.path < b.path ? -1 : 1);
    for (const { path, file } of routes) output.detail(`${path} -> ${file}`);
    output.data({ routes: routes.map(({ path, file }) => ({ path, file })) });
    output.info(`${count(routes.length, "route")}: no errors`);
  },
});
