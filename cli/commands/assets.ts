/** `ruitl assets`: builds the scripts, stylesheets and pictures for a server. @module */
import { resolve } from "@std/path";
import { buildAssets, writeAssets } from "../assets/mod.ts";
import { displayPath } from "../report/mod.ts";
import { defineCommand, SRC_DIR_FLAG } from "./_command.ts";
import { count } from "./_output.ts";
import { compileForStaticSite } from "./_static_site.ts";

export const command = defineCommand({
  description:
    "Compiles the templates, and bundles each file that they name with ruitl:asset.\n" +
    "A build that fails leaves the previous one as it was.",
  flags: {
    "out-dir": {
      value: "DIR",
      help: "Where to write (default: [assets] out_dir, or build/assets)",
    },
    "src-dir": SRC_DIR_FLAG,
  },
  examples: ["assets", "assets --out-dir public/assets --env production"],

  async run({ flags, output, config: load }) {
    const config = load();
    const trees = await compileForStaticSite(config, flags["src-dir"], output);
    if (!trees) return;
    const outDir = resolve(flags["out-dir"] ?? config.assets.outDir);
    const folder = displayPath(outDir);

    const build = await buildAssets(config, trees);
    output.report(build.diagnostics);
    if (output.errors > 0) {
      return output.info(
        `${count(output.errors, "error")}: ${folder} is unchanged`,
      );
    }
    const written = writeAssets(outDir, build);
    for (const name of written) output.detail(`wrote ${folder}/${name}`);
    output.data({ outDir: folder, written });
    output.info(`Built ${folder}: ${count(build.files.size, "file")}`);
  },
});
