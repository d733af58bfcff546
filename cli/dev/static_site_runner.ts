/** Serves pages by building the project's static site. @module */
import { join } from "@std/path";
import type { AssetBuild } from "../assets/mod.ts";
import { diagnosticsOf } from "../report/mod.ts";
import {
  buildStaticSite,
  refuseForeignHost,
  serveBuiltFile,
} from "../static_site/mod.ts";
import type { TemplateTree } from "../compile/mod.ts";
import { listen, type Listener, SERVER_SETTING, urlOf } from "./network.ts";
import {
  overlayOf,
  pageResponse,
  type RunEvents,
  type Runner,
  type RunnerContext,
  waitingPage,
} from "./runner.ts";
import { aborted } from "./timing.ts";

/**
 * Builds the static site after each change, and serves the last good build.
 * Builds go to temporary folders, so `out_dir` never holds a page of `dev`'s.
 */
export class StaticSiteRunner implements Runner {
  readonly inputs: readonly string[];
  readonly copiesStatic = true;
  #context: RunnerContext;
  #trees: TemplateTree[];
  #server: Listener | undefined;
  /** The newest first. The one before stays for requests that are under way. */
  #builds: string[] = [];

  constructor(
    context: RunnerContext,
    trees: TemplateTree[],
    private readonly assets: () => AssetBuild | undefined,
  ) {
    this.#context = context;
    this.#trees = trees;
    // A module of routes may read any file of the project.
    const { root, routes } = context.config;
    this.inputs = [root, ...routes.flatMap((route) => route.propsFile ?? [])];
  }

  async run(signal: AbortSignal, events: RunEvents): Promise<void> {
    const { config, reporter } = this.#context;
    if (!this.#listen()) return;
    const folder = Deno.makeTempDirSync({ prefix: "ruitl-dev-" });
    let stale = [folder];
    try {
      const { diagnostics } = await buildStaticSite(config, {
        trees: this.#trees,
        assets: this.assets(),
        outDir: folder,
        followLinksOut: false,
        signal,
        onOutput: reporter.output,
      });
      if (signal.aborted) return;
      reporter.diagnostics(diagnostics);
      const overlay = overlayOf("The site cannot be built", diagnostics);
      if (overlay) events.failed(overlay);
      else {
        const verb = this.#builds.unshift(folder) > 1 ? "Rebuilt" : "Ready";
        stale = this.#builds.splice(2);
        events.ready();
        reporter.info(`${verb} at ${urlOf(config.server)}`);
      }
      if (!config.dev.watch && !overlay) await aborted(signal);
    } finally {
      await removeAll(stale);
    }
  }

  wait(): void {
    this.#listen();
  }

  async close(): Promise<void> {
    await this.#server?.close();
    await removeAll(this.#builds);
  }

  #listen(): boolean {
    const { config, reporter } = this.#context;
    try {
      this.#server ??= listen(
        config.server,
        SERVER_SETTING,
        (it) => refuseForeignHost(it, config) ?? this.#respond(it),
      );
    } catch (error) {
      reporter.diagnostics(diagnosticsOf(error));
    }
    return this.#server !== undefined;
  }

  async #respond(request: Request): Promise<Response> {
    const { scriptUrl } = this.#context;
    const [fsRoot] = this.#builds;
    if (!fsRoot) return waitingPage(scriptUrl);

    const file = await serveBuiltFile(request, fsRoot);
    const isPage = file.headers.get("content-type")?.startsWith("text/html");
    if (file.status === 404) {
      await file.body?.cancel();
      const page = await Deno.readTextFile(join(fsRoot, "404.html"))
        .catch(() =>
          "<!DOCTYPE html><title>Not found</title><p>No route has this path.</p>"
        );
      return pageResponse(page, 404, scriptUrl);
    }
    if (file.status === 200 && isPage && request.method === "GET") {
      return pageResponse(await file.text(), 200, scriptUrl);
    }
    // Redirects too, which a browser would keep for another project's port.
    const headers = new Headers(file.headers);
    headers.set("cache-control", "no-store");
    return new Response(file.body, { status: file.status, headers });
  }
}

async function removeAll(folders: string[]): Promise<void> {
  await Promise.all(folders.map((it) => Deno.remove(it, { recursive: true })));
}
