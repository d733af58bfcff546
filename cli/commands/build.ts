/** `ruitl build`: writes a static site. @module */
import { resolve } from "@std/path";
import { displayPath, plainError } from "../report/mod.ts";
import { type BuildResult, buildStaticSite } from "../static_site/mod.ts";
import { defineCommand, SRC_DIR_FLAG } from "./_command.ts";
import { count } from "./_output.ts";
import { untilStopped } from "./_signals.ts";
import { compileForStaticSite, reportingTo } from "./_static_site.ts";

export const command = defineCommand({
  description:
    "Compiles the templates, checks the routes, renders each page and copies the\n" +
    "static files. A build that fails leaves the previous site as it was.",
  flags: {
    "out-dir": {
      value: "DIR",
      help: "Where to write the site (default: [build] out_dir, or dist)",
    },
    minify: { help: "Make the pages smaller" },
    "src-dir": SRC_DIR_FLAG,
  },
  examples: ["build", "build --minify --out-dir public --env production"],

  async run({ flags, output, config: load }) {
    const start = performance.now();
    const config = load();
    const trees = await compileForStaticSite(config, flags["src-dir"], output);
    if (!trees) return;
    const outDir = resolve(flags["out-dir"] ?? config.build.outDir);
    const minify = flags.minify || config.build.minify;
    const folder = displayPath(outDir);

    await untilStopped(async (signal) => {
      const options = { trees, outDir, minify, signal, ...reportingTo(output) };
      const { diagnostics, ...built } = await buildStaticSite(config, options);
      if (signal.aborted && built.pages === 0) {
        output.report([plainError("stopped", "the build was stopped")]);
      } else output.report(diagnostics);
      if (output.errors > 0) {
        return output.info(
          `${count(output.errors, "error")}: ${folder} is unchanged`,
        );
      }
      for (const file of built.written) {
        output.detail(`wrote ${folder}/${file}`);
      }
      for (const file of built.removed) {
        output.detail(`removed ${folder}/${file}`);
      }
      output.data({ outDir: folder, ...built });
      const seconds = ((performance.now() - start) / 1000).toFixed(1);
      output.info(
        `Built ${folder} in ${seconds} s: ${
          summaryOf(built, diagnostics.length)
        }`,
      );
    });
  },
});

function summaryOf(
  built: Omit<BuildResult, "diagnostics">,
  warnings: number,
): string {
  const { pages, bytes, staticFiles, removed } = built;
  const size = bytes < 1e6
    ? `${(bytes / 1e3).toFixed(1)} kB`
    : `${(bytes / 1e6).toFixed(1)} MB`;
  return [
    `${count(pages, "page")} (${size})`,
    staticFiles && count(staticFiles, "static file"),
    removed.length && `${count(removed.length, "old file")} removed`,
    warnings && count(warnings, "warning"),
  ].filter(Boolean).join(", ");
}
