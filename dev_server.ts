/** `ruitl dev` as a function, for scripts. @module */
import { develop, type Reporter } from "./cli/dev/mod.ts";
import {
  asCompileError,
  type CompileResult,
  resultOf,
} from "./cli/compile/compile_dir.ts";
import { loadConfig, requireSupportedDeno } from "./cli/project/mod.ts";
import { pathOf } from "./cli/fs/mod.ts";
import { formatDiagnostic, write } from "./cli/report/mod.ts";

/** How to run {@linkcode startDevServer}. These beat `ruitl.toml`. */
export interface DevServerOptions {
  /** The template folder. */
  srcDir?: string | URL;
  /** The command line that runs the app. */
  cmd?: string;
  /** The port for reload events: 35729 by default, and 0 for any free one. */
  reloadPort?: number;
  /** The configuration file. By default, the working folder's project's. */
  config?: string | URL;
  /** Which `[env.NAME]` tables apply. */
  env?: string;
  /** Called after each compilation. Without it, diagnostics are printed. */
  onCompile?(result: CompileResult): void;
}

/** A running {@linkcode startDevServer}. */
export interface DevServer extends AsyncDisposable {
  /** The address of the script that pages include. */
  readonly reloadUrl: string;
  /** Stops the watch, the app and the servers. */
  close(): Promise<void>;
}

/**
 * Does what `ruitl dev` does: watches, recompiles, runs the app and reloads the
 * browser. It resolves after the first compilation, and rejects with a
 * `CompileError` if it cannot start, as when a port is in use.
 *
 * ```ts
 * import { startDevServer } from "@ruitl/cli/mod";
 *
 * const dir = await Deno.makeTempDir();
 * const config = `${dir}/ruitl.toml`;
 * await Deno.writeTextFile(config, "");
 *
 * const dev = await startDevServer({ config, srcDir: dir, reloadPort: 0 });
 * const tag = `<script src="${dev.reloadUrl}"></script>`;
 * await dev.close();
 * await Deno.remove(dir, { recursive: true });
 * ```
 */
export async function startDevServer(
  options: DevServerOptions = {},
): Promise<DevServer> {
  const stop = new AbortController();
  const started = Promise.withResolvers<string>();
  const reporter = quietReporter(options);
  try {
    requireSupportedDeno();
    const configOptions = { path: pathOf(options.config), env: options.env };
    const config = loadConfig(configOptions);
    reporter.diagnostics(config.warnings);
    const finished = develop(config, {
      srcDir: pathOf(options.srcDir),
      cmd: options.cmd,
      reloadPort: options.reloadPort,
      configOptions,
      reporter,
      signal: stop.signal,
      onWatching: (server) => started.resolve(server.scriptUrl),
    });
    await Promise.race([started.promise, finished]);
    // A new promise, so that a later failure is not swallowed by the race.
    const closed = finished.then();
    const close = () => (stop.abort(), closed);
    const reloadUrl = await started.promise;
    return { reloadUrl, close, [Symbol.asyncDispose]: close };
  } catch (error) {
    throw asCompileError(error);
  }
}

function quietReporter({ onCompile }: DevServerOptions): Reporter {
  const diagnostics: Reporter["diagnostics"] = (diagnostics) => {
    for (const diagnostic of diagnostics) {
      console.error(formatDiagnostic(diagnostic));
    }
  };
  return {
    diagnostics,
    update: (it) =>
      onCompile ? onCompile(resultOf(it)) : diagnostics(it.diagnostics),
    info() {},
    output: (channel, bytes) => write(Deno[channel], bytes),
  };
}
