/** The main loop of `dev`: compile, run, reload the browsers, and repeat. @module */
import { basename, join } from "@std/path";
import {
  type Config,
  type ConfigOptions,
  isTemplatePath,
  loadConfig,
  MANIFESTS,
} from "../project/mod.ts";
import {
  projectTrees,
  type TemplateTree,
  type Update,
  updater,
} from "../compile/mod.ts";
import { isInside } from "../fs/mod.ts";
import { diagnosticsOf, displayPath } from "../report/mod.ts";
import { watchFiles } from "../watch/mod.ts";
import { AppRunner } from "./app_runner.ts";
import type { Browsers, Overlay } from "./browsers.ts";
import { findLibraries, type Library } from "./libraries.ts";
import { LiveAssets } from "./live_assets.ts";
import { devTargets, isOutput } from "./watch_targets.ts";
import { answers, portInUse, SERVER_SETTING } from "./network.ts";
import { overlayOf, type Reporter, type Runner } from "./runner.ts";
import { StaticSiteRunner } from "./static_site_runner.ts";
import { LatestTask } from "./timing.ts";
import { TypeChecker } from "./type_checker.ts";

/** What stays the same when `ruitl.toml` changes. */
export interface SessionOptions {
  /** The flags, which beat the configuration. */
  srcDir?: string;
  cmd?: string;
  configOptions: ConfigOptions;
  reporter: Reporter;
  browsers: Browsers;
  scriptUrl: string;
}

/** What may be wrong. The overlay shows the first that is. */
interface Overlays {
  config?: Overlay;
  compile?: Overlay;
  assets?: Overlay;
  run?: Overlay;
  types?: Overlay;
}

/** With nothing to run, pages are served by someone else, and are ready at once. */
const NO_RUNNER: Runner = {
  inputs: [],
  copiesStatic: false,
  run: (_signal, events) => Promise.resolve(events.ready()),
};

/** `dev` under one configuration: compile, run, tell the browsers, and again. */
export class Session {
  #config: Config;
  #options: SessionOptions;
  #trees: TemplateTree[];
  #libraries: Library[];
  #compile: () => Promise<Update>;
  #runner: Runner;
  #assets: LiveAssets;
  #task = new LatestTask();
  #types: TypeChecker;
  #hasRun = false;
  /** Whether a change has been made that no run has picked up. */
  #runIsDue = true;
  #typeCheckIsDue = false;
  #overlays: Overlays = {};

  /** Throws a `UserError` if the template folder is missing. */
  constructor(config: Config, options: SessionOptions) {
    this.#config = config;
    this.#options = options;
    this.#trees = projectTrees(config, options.srcDir);
    this.#libraries = findLibraries(config.root, this.#trees);
    this.#compile = updater(this.#allTrees, {
      onProgress: options.reporter.progress,
    });
    this.#runner = this.#makeRunner();
    const { inputs, copiesStatic } = this.#runner;
    this.#assets = copiesStatic
      ? new LiveAssets(config, this.#trees, [], undefined)
      : new LiveAssets(config, this.#trees, [...inputs], config.assets.outDir);
    this.#types = new TypeChecker(
      config,
      options.reporter,
      (types) => this.#show({ types }),
    );
  }

  get #allTrees(): TemplateTree[] {
    return [...this.#libraries.flatMap(({ trees }) => trees), ...this.#trees];
  }

  /** Throws a `UserError` if the site's port is taken. */
  async checkPort(): Promise<void> {
    const { server } = this.#config;
    if (this.#serves() && await answers(server)) {
      throw portInUse(server, SERVER_SETTING);
    }
  }

  /**
   * Works until `signal` aborts, or until there is a new configuration, whose
   * session it then gives. `onWatching` is called after the first compilation.
   */
  async run(
    signal: AbortSignal,
    onWatching: () => void,
  ): Promise<Session | undefined> {
    this.#options.browsers.enabled = this.#config.dev.hotReload;
    await using _ = this.#assets;
    try {
      if (this.#config.dev.watch) return await this.#watch(signal, onWatching);
      await this.#once(signal, onWatching);
    } finally {
      if (!signal.aborted) await this.#options.browsers.pause();
      await Promise.all([this.#task.stop(), this.#types.stop()]).finally(() =>
        this.#runner.close?.()
      );
    }
  }

  async #once(signal: AbortSignal, onStarted: () => void): Promise<void> {
    const { ok } = await this.#rebuild([]);
    onStarted();
    if (ok) await this.#runOnce(signal);
  }

  async #watch(
    signal: AbortSignal,
    onWatching: () => void,
  ): Promise<Session | undefined> {
    const config = this.#config;
    const configs = [config, ...this.#libraries.map((it) => it.config)];
    const settings = configs.flatMap(({ root, file }) => [
      file?.path ?? join(root, "ruitl.toml"),
      ...MANIFESTS.map((name) => join(root, name)),
    ]);
    const folders = this.#allTrees.map((tree) => tree.root);
    const libraries = this.#libraries.map((it) => it.config.root);
    const paths = [
      ...folders,
      ...libraries,
      ...settings,
      ...this.#runner.inputs,
    ];
    const names = folders.map(displayPath).join(" and ");
    this.#options.reporter.info(`Watching ${names}`);
    const until = AbortSignal.any([signal, this.#task.failed]);
    const targets = devTargets(configs, paths);
    const fixed = targets.paths;
    for await (const files of watchFiles(targets, until)) {
      const reconfigure = files.some((file) => settings.includes(file)) ||
        this.#overlays.config;
      const next = reconfigure && this.#successor();
      if (next) return next;
      await this.#respondTo(files.filter((file) => !isOutput(file)));
      // This runs while the app starts, so that it delays no reload.
      const mayImport = files.some((file) => !this.#assets.isForBrowser(file));
      if (mayImport && await this.#assets.followImports()) {
        await this.#respondTo([]);
      }
      const outside = this.#assets.files.filter((file) =>
        !fixed.some((path) => isInside(file, path))
      );
      targets.paths = [...fixed, ...outside];
      onWatching();
    }
  }

  async #respondTo(edited: string[]): Promise<void> {
    const { browsers } = this.#options;
    const { staticDir } = this.#config.server;
    const hadErrors = this.#overlays.compile !== undefined;
    const { ok, changed, written, removed, assets } = await this.#rebuild(
      edited,
    );
    const sheets = written.filter((file) => file.endsWith(".css"));
    // An edit to scoped CSS that is in a stylesheet needs no restart.
    const onlyScopedCss = this.#hasRun && !hadErrors && (assets?.sameCode ||
      sheets.length > 0 && sheets.length === written.length + removed.length);
    const others = edited.filter((file) =>
      !(onlyScopedCss && isTemplatePath(file)) &&
      !this.#assets.isForBrowser(file)
    );
    const isCode = (changed && !onlyScopedCss) || assets?.relinked === true ||
      others.some((file) => !isInside(file, staticDir));
    const files = [...others, ...sheets, ...assets?.changed ?? []];
    if (!isCode && files.length === 0 && !this.#runIsDue) return;

    const onlyStyles = !isCode && files.every((file) => file.endsWith(".css"));
    if (isCode || files.some((file) => file.endsWith(".js"))) {
      this.#types.cancel();
      this.#typeCheckIsDue = true;
    }
    browsers.note(files.map((file) => basename(file)), !onlyStyles);
    this.#runIsDue ||= isCode || this.#runner.copiesStatic;
    if (!ok || this.#overlays.config) {
      // An app that runs goes on with the last good code.
      if (!this.#hasRun) this.#task.start((it) => this.#runner.wait?.(it));
    } else if (this.#runIsDue) {
      await browsers.pause();
      this.#runIsDue = false;
      this.#hasRun = true;
      this.#task.start((signal) => this.#runOnce(signal));
    } else {
      browsers.publish();
      this.#checkTypes();
    }
  }

  /** Compiles the templates and, if they have no errors, builds the assets. */
  async #rebuild(edited: string[]) {
    const { reporter } = this.#options;
    const update = await this.#compile();
    if (update.changed) reporter.update(update);
    const compile = overlayOf("The templates have errors", update.diagnostics);
    this.#show({ compile });
    const assets = await this.#assets.update(edited, compile !== undefined);
    if (assets?.diagnostics) {
      reporter.diagnostics(assets.diagnostics);
      this.#show({
        assets: overlayOf("The assets have errors", assets.diagnostics),
      });
    }
    return { ...update, assets, ok: !compile && !this.#overlays.assets };
  }

  #checkTypes(): void {
    if (!this.#typeCheckIsDue || this.#overlays.compile) return;
    this.#typeCheckIsDue = false;
    this.#types.start(this.#allTrees);
  }

  #runOnce(signal: AbortSignal): Promise<void> {
    const { browsers } = this.#options;
    browsers.showRequestError(null);
    return this.#runner.run(signal, {
      ready: () => {
        this.#show({ run: undefined });
        browsers.resume();
        // Only now, so as not to slow down the start.
        this.#checkTypes();
      },
      failed: (overlay) => {
        this.#show({ run: overlay });
        this.#checkTypes();
      },
      renderFailed: (overlay) => browsers.showRequestError(overlay),
      output: (text) => browsers.output = text,
    });
  }

  /** The session for the changed configuration, unless that has errors. */
  #successor(): Session | undefined {
    const { configOptions, reporter } = this.#options;
    try {
      const config = loadConfig(configOptions);
      reporter.diagnostics(config.warnings);
      return new Session(config, this.#options);
    } catch (error) {
      const diagnostics = diagnosticsOf(error);
      reporter.diagnostics(diagnostics);
      this.#show({
        config: overlayOf("The configuration has errors", diagnostics),
      });
    }
  }

  #show(overlays: Overlays): void {
    const { config, compile, assets, run, types } = Object.assign(
      this.#overlays,
      overlays,
    );
    this.#options.browsers.show(
      config ?? compile ?? assets ?? run ?? types ?? null,
    );
  }

  #serves(): boolean {
    const { dev, routes, build } = this.#config;
    return Boolean(this.#options.cmd ?? dev.cmd ?? build.routes ?? routes[0]);
  }

  #makeRunner(): Runner {
    const config = this.#config;
    const { cmd, reporter } = this.#options;
    const scriptUrl = config.dev.hotReload
      ? this.#options.scriptUrl
      : undefined;
    const context = { config, reporter, scriptUrl };
    if (cmd) return new AppRunner(cmd, Deno.cwd(), context);
    if (config.dev.cmd) {
      return new AppRunner(config.dev.cmd, config.root, context);
    }
    return this.#serves()
      ? new StaticSiteRunner(context, this.#trees, () => this.#assets.build)
      : NO_RUNNER;
  }
}
