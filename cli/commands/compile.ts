/**
 * `ruitl compile`: writes the generated TypeScript, once or on each change.
 *
 * @module
 */
import {
  projectTrees,
  type Update,
  updateAll,
  watchTrees,
  writeAstFiles,
} from "../compile/mod.ts";
import { tryStat } from "../fs/mod.ts";
import { displayPath, plainError } from "../report/mod.ts";
import { runtimeHint } from "../project/mod.ts";
import { defineCommand, SRC_DIR_FLAG, UsageError } from "./_command.ts";
import { untilStopped } from "./_signals.ts";
import { reportUpdate, summaryOf, withSafeInterrupt } from "./_update.ts";

export const command = defineCommand({
  description:
    "Writes Name_ruitl.ts beside each Name.ruitl, and a mod.ts that exports every\n" +
    "component. A template with errors keeps its last good output.",
  flags: {
    "src-dir": SRC_DIR_FLAG,
    watch: { short: "w", help: "Compile again after each change" },
    check: { help: "Write nothing, and fail if generated files are stale" },
    "emit-ast": { help: "Also write each syntax tree to <stem>.ast.txt" },
  },
  examples: ["compile", "compile --src-dir views --watch", "compile --check"],

  async run({ flags, output, config }) {
    const writer = (["watch", "emit-ast"] as const).find((name) => flags[name]);
    if (flags.check && writer) {
      throw new UsageError(
        `\`--check\` writes nothing, so it cannot go with \`--${writer}\``,
      );
    }
    const trees = projectTrees(config(), flags["src-dir"]);
    const folders = trees.map((tree) => tree.root);
    const onProgress = output.progress.bind(output);
    output.report(runtimeHint(folders[0]));

    const show = async (update: Update) => {
      if (flags["emit-ast"]) {
        const { written, diagnostics } = await writeAstFiles(trees);
        update.written.push(...written);
        update.diagnostics.push(...diagnostics);
      }
      reportUpdate(output, update);
      output.info(summaryOf(update));
    };
    if (flags.watch) {
      output.info(`Watching ${folders.map(displayPath).join(" and ")}`);
      await untilStopped((signal) =>
        watchTrees(trees, { signal, onProgress }, async (update) => {
          await show(update);
          output.flush();
        })
      );
    } else {
      await withSafeInterrupt(async () => {
        const update = await updateAll(trees, {
          dryRun: flags.check,
          onProgress,
        });
        await show(flags.check ? asStale(update) : update);
      });
    }
  },
});

/** Reports each file that a dry run would have written or removed as stale. */
function asStale(update: Update): Update {
  const { written, removed } = update;
  const stale = (path: string, state: string) => {
    const message = `${displayPath(path)} ${state}; run \`ruitl compile\``;
    return plainError("stale-output", message, { path });
  };
  const diagnostics = [
    ...update.diagnostics,
    ...written.map((it) => stale(it, tryStat(it) ? "is stale" : "is missing")),
    ...removed.map((it) => stale(it, "has lost its template")),
  ];
  return { ...update, diagnostics, written: [], removed: [] };
}
