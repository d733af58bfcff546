/**
 * `ruitl dev`: runs the app, and reloads the browser on each change.
 *
 * @module
 */
import { DEFAULT_RELOAD_PORT, develop, type Reporter } from "../dev/mod.ts";
import { runtimeHint } from "../project/mod.ts";
import { write } from "../report/mod.ts";
import { defineCommand, SRC_DIR_FLAG, UsageError } from "./_command.ts";
import type { Output } from "./_output.ts";
import { untilStopped } from "./_signals.ts";
import { reportUpdate, summaryOf } from "./_update.ts";

export const command = defineCommand({
  description:
    "Runs the app and gives it the reload script's address in RUITL_RELOAD_URL.\n" +
    "With routes and no command, it serves the static site itself.",
  flags: {
    "src-dir": SRC_DIR_FLAG,
    cmd: {
      value: "COMMAND",
      help: "The command line that runs the app (default: [dev] cmd)",
    },
    "reload-port": {
      value: "PORT",
      help:
        `The port for reload events (default: ${DEFAULT_RELOAD_PORT}; 0: any)`,
    },
  },
  examples: ["dev", 'dev --cmd "deno run -A src/main.ts"'],

  async run({ flags, output, config: load, configOptions }) {
    const reloadPort = portOf(flags["reload-port"]);
    const config = load();
    output.report(runtimeHint(flags["src-dir"] ?? config.root));
    await untilStopped((signal) =>
      develop(config, {
        srcDir: flags["src-dir"],
        cmd: flags.cmd,
        reloadPort,
        configOptions,
        reporter: reporterOn(output, config.dev.watch),
        signal,
      })
    );
  },
});

function portOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new UsageError(
    `\`--reload-port\` takes a number from 0 to 65535, not \`${text}\``,
  );
}

/** While watching, each report is flushed at once and does not affect the exit code. */
function reporterOn(output: Output, watching: boolean): Reporter {
  return {
    update(update) {
      reportUpdate(output, update);
      output.info(summaryOf(update));
      if (watching) output.flush();
    },
    diagnostics(diagnostics) {
      output.report(diagnostics);
      if (watching) output.flush();
    },
    info: (text) => output.info(text),
    progress: (label, done, total) => output.progress(label, done, total),
    output: (channel, bytes) =>
      write(output.json ? Deno.stderr : Deno[channel], bytes),
  };
}
