/**
 * A Vite plugin that compiles `.ruitl` templates, for Vite 7.2 or later
 * running on Deno.
 *
 * @module
 */
import { resourcesIn, SCOPED_STYLESHEET } from "@ruitl/compiler";
import { join, resolve, SEPARATOR } from "@std/path";
import {
  importedModules,
  withImportedAssets,
  writeStylesheet,
} from "./cli/assets/mod.ts";
import { loadConfig, requireSupportedDeno } from "./cli/project/mod.ts";
import {
  projectTrees,
  type TemplateTree,
  type Update,
  updateAll,
  watchTrees,
} from "./cli/compile/mod.ts";
import {
  diagnosticsOf,
  formatDiagnostics,
  isError,
  type ProjectDiagnostic,
  reportOf,
} from "./cli/report/mod.ts";

/** The options of {@linkcode ruitl}. */
export interface ViteOptions {
  /**
   * The template folder, from Vite's root. By default, the ones that
   * `ruitl compile` takes there.
   */
  srcDir?: string;
}

// The parts of Vite's types that are used here. Importing them would tie users to one Vite.
interface Config {
  root: string;
  cacheDir: string;
  command: "build" | "serve";
  logger: Record<"warn" | "error", (message: string) => void>;
}
interface Environment {
  config: Config;
  moduleGraph: { onFileChange(file: string): void };
  hot: Channel;
}
interface Channel {
  send(payload: object): void;
}
interface Server {
  config: Config;
  environments: Record<string, Environment>;
  ws: { on(event: string, listener: (_: unknown, tab: Channel) => void): void };
}
interface Context {
  environment: Environment;
  addWatchFile(path: string): void;
}

/**
 * Compiles the templates when Vite starts and whenever they change, reloads the
 * page, and shows errors in Vite's overlay. An error fails `vite build`.
 *
 * ```ts
 * // vite.config.ts
 * import { ruitl } from "@ruitl/cli/vite";
 *
 * export default { plugins: [ruitl()] };
 * ```
 */
export function ruitl(options: ViteOptions = {}): { name: string } {
  if (!("Deno" in globalThis)) {
    throw withoutStack(
      "RUITL's plugin needs Vite to run on Deno: `deno run -A npm:vite`. " +
        "Elsewhere, leave it out and run `ruitl compile --watch` beside Vite.",
    );
  }
  // A server that restarts opens its successor before it closes.
  const sessions = new WeakMap<Environment, Session>();
  let trees: TemplateTree[] = [];
  const plugin = {
    name: "ruitl",
    // `transform` must see generated code as the compiler wrote it.
    enforce: "pre",
    // Not under `vite preview`, which only serves what has been built.
    apply: (_: unknown, env: { isPreview?: boolean }) => !env.isPreview,

    async configureServer(server: Server) {
      trees = treesOf(server.config, options);
      const session = new Session(server, trees);
      for (const environment of Object.values(server.environments)) {
        sessions.set(environment, session);
      }
      await session.started;
    },
    hotUpdate(this: Context, { file }: { file: string }) {
      // The page has been reloaded for this write already.
      if (sessions.get(this.environment)?.wrote(file)) return [];
    },
    buildStart(this: Context) {
      if (this.environment.config.command === "build") {
        trees = treesOf(this.environment.config, options);
        return build(this, trees);
      }
    },
    async transform(this: Context, code: string, id: string) {
      const { assets } = resourcesIn(id.endsWith("_ruitl.ts") ? code : "");
      if (assets.length === 0) return;
      const { root, cacheDir } = this.environment.config;
      let stylesheet;
      if (assets.some(({ specifier }) => specifier === SCOPED_STYLESHEET)) {
        const imported = await importedModules(
          loadConfig({ cwd: root }),
          trees,
        );
        stylesheet = writeStylesheet(
          join(cacheDir, "ruitl", "scoped.css"),
          trees,
          imported,
        );
        sessions.get(this.environment)?.gatherers.add(id).add(
          asViteNames(stylesheet.path),
        );
      }
      return { code: withImportedAssets(code, stylesheet), map: null };
    },
    buildEnd(this: Context) {
      return sessions.get(this.environment)?.stop();
    },
  };
  return plugin;
}

function treesOf({ root, logger }: Config, options: ViteOptions) {
  try {
    requireSupportedDeno();
    const config = loadConfig({ cwd: root });
    warn(logger, config.warnings);
    const srcDir = options.srcDir && resolve(root, options.srcDir);
    return projectTrees(config, srcDir);
  } catch (error) {
    const message = formatDiagnostics(diagnosticsOf(error));
    throw withoutStack(message.replace("--src-dir", "`ruitl({ srcDir })`"));
  }
}

async function build(context: Context, trees: TemplateTree[]): Promise<void> {
  const { config } = context.environment;
  const { diagnostics } = await updateAll(trees);
  for (const { root, files } of trees) {
    context.addWatchFile(root);
    for (const { source } of files) context.addWatchFile(source.path);
  }
  warn(config.logger, diagnostics);
  const errors = diagnostics.filter(isError);
  if (errors.length > 0) throw withoutStack(formatDiagnostics(errors));
}

/** Keeps one dev server's modules and pages up to date with the templates. */
class Session {
  /** Settles after the first compilation. */
  readonly started: Promise<void>;
  /** The files that depend on the scoped CSS of every template. */
  readonly gatherers = new Set<string>();
  #server: Server;
  #stop = new AbortController();
  #watching: Promise<void>;
  #written = new Set<string>();
  #overlay: object | undefined;

  constructor(server: Server, trees: TemplateTree[]) {
    this.#server = server;
    const first = Promise.withResolvers<void>();
    let isFirst = true;
    const { signal } = this.#stop;
    this.#watching = watchTrees(trees, { signal }, (update) => {
      this.#show(update, isFirst);
      isFirst = false;
      first.resolve();
    });
    this.started = Promise.race([first.promise, this.#watching]);
    server.ws.on("vite:client:connect", (_, tab) => {
      if (this.#overlay) tab.send(this.#overlay);
    });
  }

  wrote(file: string): boolean {
    return this.#written.has(file);
  }

  stop(): Promise<void> {
    this.#stop.abort();
    return this.#watching;
  }

  #show({ written, removed, diagnostics }: Update, isFirst: boolean): void {
    const { config: { logger }, environments } = this.#server;
    const errors = diagnostics.filter(isError);
    warn(logger, diagnostics);
    if (errors.length > 0) logger.error(formatDiagnostics(errors));
    const hadErrors = this.#overlay !== undefined;
    this.#overlay = errors.length > 0 ? overlayOf(errors) : undefined;

    // Vite's own watcher may hear of these only after the page has asked.
    // It is left to swap a stylesheet, which needs no reload.
    const modules = [...written, ...removed].filter((it) =>
      !it.endsWith(".css")
    );
    const onlyCss = written.length > 0 && modules.length === 0 && !hadErrors;
    for (const file of [...modules.map(asViteNames), ...this.gatherers]) {
      this.#written.add(file);
      for (const { moduleGraph } of Object.values(environments)) {
        moduleGraph.onFileChange(file);
      }
    }
    if (isFirst) return;
    if (this.#overlay) return environments.client.hot.send(this.#overlay);
    if (onlyCss) return;
    for (const { hot } of Object.values(environments)) {
      hot.send({ type: "full-reload" });
    }
  }
}

/** Vite follows links, and writes `/` on every system. */
function asViteNames(path: string): string {
  try {
    path = Deno.realPathSync(path);
  } catch {
    // A file that is gone keeps the name that it had.
  }
  return path.replaceAll(SEPARATOR, "/");
}

function overlayOf(errors: ProjectDiagnostic[]): object {
  const [{ path }] = errors;
  const { start, message } = reportOf(errors[0]);
  const others = errors.length > 1 ? ` (and ${errors.length - 1} more)` : "";
  const err = {
    plugin: "ruitl",
    message: message + others,
    id: path,
    loc: start && { file: path, ...start },
    // `frame` would be shown only if it looked like one of Vite's own.
    stack: formatDiagnostics(errors),
  };
  return { type: "error", err };
}

function warn(
  logger: Config["logger"],
  diagnostics: ProjectDiagnostic[],
): void {
  const warnings = diagnostics.filter((diagnostic) => !isError(diagnostic));
  if (warnings.length > 0) logger.warn(formatDiagnostics(warnings));
}

/**
 * Vite prints an error's stack, which for a user's mistake is only noise. It
 * prints the message too, unless the stack repeats it in just this form.
 */
function withoutStack(message: string): Error {
  return Object.assign(new Error(message), { stack: `Error: ${message}\n` });
}
