/** Lists, checks and renders the pages of a static site. @module */
import type { AssetManifest } from "@ruitl/runtime/assets";
import { toFileUrl } from "@std/path";
import type { Config } from "../project/mod.ts";
import { tryStat } from "../fs/mod.ts";
import {
  displayPath,
  isError,
  plainError,
  type ProjectDiagnostic,
  UserError,
} from "../report/mod.ts";
import { atFrame } from "../compile/trace.ts";
import type { TemplateTree } from "../compile/mod.ts";
import { Components } from "./components.ts";
import {
  checkConfigRoutes,
  errorAt,
  inConfig,
  type Route,
} from "./config_routes.ts";
import { explain } from "./failure.ts";
import { type ProcessOptions, runJob } from "./render_process.ts";
import type { RouteResult } from "./render_program.ts";
import { fileOf } from "./route_path.ts";
import { OutputPaths, type RouteError } from "./output_paths.ts";
import { type StaticFile, staticFilesOf } from "./static_files.ts";

/** A route that has no errors. */
export interface Page {
  path: string;
  /** Relative to the output folder, with `/`. */
  file: string;
  /** Empty unless it was rendered. */
  html: string;
}

/** How to go through the pages. */
export interface PageOptions extends ProcessOptions {
  /** For `context.env.RUITL_RELOAD_URL`. */
  reloadUrl?: string;
  /** The assets that pages are to link to. */
  manifest?: AssetManifest;
  onProgress?(label: string, done: number, total?: number): void;
}

/** One error in a template may fail every page of a large site. */
const MAX_FAILED_PAGES = 20;

/** A site's pages, from `ruitl.toml` and from its module of routes. Use it once. */
export class Pages {
  /** All that has been found so far. */
  readonly diagnostics: ProjectDiagnostic[];
  readonly staticFiles: StaticFile[];
  #config: Config;
  #components: Components;
  #paths = new OutputPaths();
  #routes: Route[];

  /** Makes the checks that run none of the user's code. `trees` must be compiled. */
  constructor(
    config: Config,
    trees: readonly TemplateTree[],
    { followLinksOut = true } = {},
  ) {
    this.#config = config;
    this.#components = new Components(trees);
    const copied = staticFilesOf(config, followLinksOut);
    for (const { file } of copied.files) this.#paths.addStatic(file);
    const checked = checkConfigRoutes(config, this.#components, this.#paths);
    this.staticFiles = copied.files;
    this.#routes = checked.routes;
    this.diagnostics = [
      ...checkModule(config),
      ...copied.diagnostics,
      ...checked.diagnostics,
    ];
  }

  /** Whether any diagnostic is an error. */
  get failed(): boolean {
    return this.diagnostics.some(isError);
  }

  /** Keeps the module's routes from being written to `file`. */
  reserve(file: string): void {
    this.#paths.addStatic(file);
  }

  /** Checks the module's routes too, and gives every good page unrendered. */
  async check(options: PageOptions): Promise<Page[]> {
    const { routes } = this.#config.build;
    if (routes && tryStat(routes)?.isFile) {
      return await Array.fromAsync(this.#run(false, options));
    }
    return this.#routes.map(({ path }) => ({
      path,
      file: fileOf(path),
      html: "",
    }));
  }

  /** Gives each page as it is rendered, which is in no fixed order. */
  render(options: PageOptions): AsyncGenerator<Page> {
    return this.#run(true, options);
  }

  async *#run(render: boolean, options: PageOptions): AsyncGenerator<Page> {
    const { reloadUrl, manifest, onProgress } = options;
    const config = this.#config;
    // Routes with errors would only be reported again.
    if (this.failed) this.#routes = [];
    const job = {
      components: this.#components.modules(),
      routes: this.#routes,
      module: config.build.routes && toFileUrl(config.build.routes).href,
      render,
      manifest,
      env: { ...(reloadUrl && { RUITL_RELOAD_URL: reloadUrl }) },
    };
    let [done, failures] = [0, 0];
    let total: number | undefined;
    for await (const message of runJob(config, job, options)) {
      if (message.kind === "total") total = message.routes;
      if (message.kind === "fatal") {
        const error = explain(message.failure, config.root);
        throw new UserError({ ...error, severity: "error" });
      }
      if (message.kind !== "route") continue;
      onProgress?.(render ? "Rendering" : "Checking", ++done, total);
      const { path, html = "" } = message;
      const error = this.#errorIn(message);
      if (!error) yield { path, file: fileOf(path), html };
      else {
        this.#report(message, error);
        if (++failures === MAX_FAILED_PAGES) {
          const stopped = `stopped after ${failures} routes with errors`;
          throw new UserError(plainError("too-many-errors", stopped));
        }
      }
    }
  }

  #errorIn(outcome: RouteResult): RouteError | undefined {
    const { index, path, unknownComponent, failure } = outcome;
    const clash = index >= this.#routes.length && this.#paths.addRoute(path);
    if (clash) return clash;
    const error = unknownComponent === undefined
      ? failure && explain(failure, this.#config.root)
      : this.#components.lookupError(unknownComponent);
    return error && { ...error, message: `${path}: ${error.message}` };
  }

  #report({ index }: RouteResult, error: RouteError): void {
    const route = this.#routes.at(index);
    if (error.frame) {
      this.diagnostics.push(
        atFrame({ ...error, severity: "error" }, error.frame),
      );
    } else if (route) {
      const diagnostic = errorAt(route.spans.component, error);
      this.diagnostics.push(...inConfig(this.#config, [diagnostic]));
    } else {
      const path = this.#config.build.routes ?? "";
      const message = `${displayPath(path)}: ${error.message}`;
      this.diagnostics.push({ ...error, severity: "error", message, path });
    }
  }
}

function checkModule({ routes, build }: Config): ProjectDiagnostic[] {
  const path = build.routes;
  if (path && !tryStat(path)?.isFile) {
    const message = `\`[build] routes\` names ${displayPath(path)}, which ` +
      "is not a file";
    return [plainError("cannot-read", message, { path })];
  }
  if (path || routes.length > 0) return [];
  const help = 'add a `[[routes]]` table to ruitl.toml, with path = "/" and ' +
    "the name of a component";
  return [plainError("no-routes", "the project has no routes", { help })];
}
