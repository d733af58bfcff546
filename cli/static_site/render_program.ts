/**
 * The program that renders a site in a process of its own.
 *
 * It is sent as text, because this package's files may be URLs that the
 * project's configuration knows nothing of. So the functions in `PARTS` may use
 * one another, and nothing else from this module or any other.
 *
 * @module
 */
import type * as Runtime from "@ruitl/runtime";
import type * as Assets from "@ruitl/runtime/assets";

/** What the program is to do. */
export interface Job {
  /** Comes before each message, to tell it from what the user's code prints. */
  marker: string;
  /** Each component's name, and the URL of its module. */
  components: [name: string, url: string][];
  /** The routes of `ruitl.toml`. */
  routes: { path: string; component: string; props: unknown }[];
  /** The URL of the module that gives more. */
  module?: string;
  /** With false, components are only called, which checks their props. */
  render: boolean;
  manifest?: Assets.AssetManifest;
  /** For `context.env`. */
  env: Record<string, string>;
}

/** Something that was thrown. */
export interface ThrownError {
  message: string;
  stack: string;
  /** Those of a `RenderError`, innermost first. */
  components?: { component?: string; file?: string }[];
}

/** What became of one route. `index` counts those of `ruitl.toml` first. */
export interface RouteResult {
  kind: "route";
  index: number;
  path: string;
  html?: string;
  unknownComponent?: string;
  failure?: ThrownError;
}

/** One line of the program's output. */
export type Message =
  | RouteResult
  | { kind: "total"; routes: number }
  | { kind: "fatal"; failure: ThrownError }
  | { kind: "done" };

type Load = (specifier: string) => Promise<Record<string, unknown>>;

const PARTS = [
  main,
  renderAll,
  moduleRoutes,
  loadTogether,
  renderRoute,
  describeThrown,
  send,
];

/** The JavaScript that does `job`. */
export function programFor(job: Job): string {
  const call = `${main.name}(${literalOf(job)}, (url) => import(url));`;
  return [...PARTS, call].join("\n");
}

/** Like JSON, but it keeps TOML's dates and infinities. */
function literalOf(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (value instanceof Date) return `new Date(${value.getTime()})`;
  if (Array.isArray(value)) return `[${value.map(literalOf)}]`;
  if (typeof value !== "object" || value === null) return String(value);
  const entries = Object.entries(value)
    .map(([key, item]) => `[${literalOf(key)}]:${literalOf(item)}`);
  return `{${entries}}`;
}

function main(job: Job, load: Load): void {
  // Exit at once, or the user's timers and connections would keep us running.
  const end = (message: Message) => {
    send(job, message);
    Deno.exit();
  };
  const fail = (error: unknown) =>
    end({ kind: "fatal", failure: describeThrown(error) });
  const waiting = new Set<string>();
  addEventListener("error", (event) => fail(event.error));
  addEventListener("unhandledrejection", (event) => fail(event.reason));
  addEventListener("beforeunload", () => {
    const [what = "the module of routes"] = waiting;
    fail(`${what} waits for a promise that nothing can settle`);
  });
  renderAll(job, load, waiting).then(() => end({ kind: "done" }), fail);
}

async function renderAll(job: Job, load: Load, waiting: Set<string>) {
  // Enough to overlap pages that fetch, and too few to flood their source.
  const atOnce = 16;
  const modules = new Map(job.components);
  const loaded = new Map<string, ReturnType<Load>>();
  const loadOnce: Load = (url) =>
    loaded.get(url) ?? loaded.set(url, load(url)).get(url)!;
  if (job.manifest && Object.keys(job.manifest.assets).length > 0) {
    const { useAssets } = await load("@ruitl/runtime/assets") as typeof Assets;
    useAssets(job.manifest);
  }
  const more = await moduleRoutes(job, load);
  const known = Array.isArray(more) ? [...job.routes, ...more] : job.routes;
  if (Array.isArray(more)) send(job, { kind: "total", routes: known.length });
  const urls = known.flatMap((route) => modules.get(route?.component) ?? []);
  for (const [url, module] of await loadTogether([...new Set(urls)], load)) {
    loaded.set(url, Promise.resolve(module));
  }
  async function* routes() {
    yield* job.routes;
    yield* more;
  }
  const running = new Set<Promise<unknown>>();
  let count = 0;
  for await (const route of routes()) {
    const { path, component, props } = Object(route);
    const index = count++;
    if (typeof path !== "string") {
      const number = count - job.routes.length;
      throw `route ${number} of the module of routes has no string as \`path\``;
    }
    const url = modules.get(component);
    if (typeof component === "string" && !url) {
      send(job, { kind: "route", index, path, unknownComponent: component });
      continue;
    }
    const find = async () => url ? (await loadOnce(url))[component] : component;
    waiting.add(path);
    const task: Promise<void> = renderRoute(job, loadOnce, path, find, props)
      .then(
        (html) => ({ html }),
        (error) => ({ failure: describeThrown(error) }),
      )
      .then((result) => {
        send(job, { kind: "route", index, path, ...result });
        waiting.delete(path);
        running.delete(task);
      });
    if (running.add(task).size >= atOnce) await Promise.race(running);
  }
  await Promise.all(running);
}

async function moduleRoutes(
  job: Job,
  load: Load,
): Promise<Iterable<unknown> | AsyncIterable<unknown>> {
  const exported = job.module ? (await load(job.module)).default : [];
  const more = await (typeof exported === "function" ? exported() : exported);
  const isObject = Object(more) === more;
  if (!isObject || !(more[Symbol.iterator] || more[Symbol.asyncIterator])) {
    throw "the default export of the module of routes must be an array of " +
      "routes, or a function that returns or yields them";
  }
  return more;
}

/**
 * Imports many modules at once. Deno goes through all that it has loaded for each
 * `import()`, so one for each of 3,000 templates takes half a minute. Gives none if
 * any fails: each route then loads its own, and the error is that route's.
 */
async function loadTogether(urls: string[], load: Load) {
  const source = urls
    .map((url, i) => `export * as m${i} from ${JSON.stringify(url)};`)
    .join("");
  const blob = new Blob([source], { type: "text/javascript" });
  const all = await load(URL.createObjectURL(blob)).catch(() => undefined);
  return new Map(all && urls.map((url, i) => [url, Object(all[`m${i}`])]));
}

async function renderRoute(
  job: Job,
  load: Load,
  path: string,
  find: () => Promise<unknown>,
  props: unknown,
): Promise<string | undefined> {
  const component = await find();
  if (typeof component !== "function") {
    throw "`component` must be a component or its name: `Post`, not `Post(…)`";
  }
  const page = await component(await props ?? {});
  if (typeof page?.renderAsync !== "function") {
    throw "its component did not return Html";
  }
  if (!job.render) return;
  const runtime = await load("@ruitl/runtime") as typeof Runtime;
  const context = Object.entries(job.env).reduce(
    (context, [name, value]) => context.withEnv(name, value),
    new runtime.ComponentContext().withPath(path),
  );
  return page.renderAsync({ context });
}

function describeThrown(error: unknown): ThrownError {
  if (error instanceof Error) {
    const { stack = "" } = error.cause instanceof Error ? error.cause : error;
    const { components } = error as Partial<ThrownError>;
    return { message: error.message, stack, components };
  }
  const message = typeof error === "string" ? error : Deno.inspect(error);
  return { message, stack: "" };
}

/** Writes synchronously, so that the user's output cannot land inside a message. */
function send(job: Job, message: Message): void {
  const line = `${job.marker}${JSON.stringify(message)}\n`;
  let rest = new TextEncoder().encode(line);
  while (rest.length > 0) rest = rest.subarray(Deno.stdout.writeSync(rest));
}
