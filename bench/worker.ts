/**
 * The process of one engine. It answers each line of JSON on standard input,
 * a {@linkcode Job}, with a line of JSON on standard output.
 *
 * @module
 */
import { type Engine, HTML, type Renderer } from "./engine.ts";
import { linesOf } from "./lines.ts";
import { type Page, propsOf } from "./pages.ts";

/** What the benchmark asks of an engine. */
export type Job =
  & { page: Page; scale?: number }
  & (
    /** Gives the HTML. */
    | { do: "html" }
    /** Gives the microseconds that one render takes. */
    | { do: "bytes" | "string"; ms: number }
    /** Gives the bytes of memory that one render needs. */
    | { do: "memory" }
    /** Serves the page on loopback, and gives the port. */
    | { do: "serve"; readyMade?: boolean }
  );

// As on Workers, where it cannot be compiled at run time.
if (Deno.args.includes("--no-wasm")) {
  Reflect.deleteProperty(globalThis, "WebAssembly");
}

const { engine }: { engine: Engine } = await import(
  `./engines/${Deno.args[0]}.ts`
);
const renderers = new Map<string, Renderer>();

/** Keeps results alive, so that the compiler cannot skip making them. */
let sink = 0;

function time(render: () => number, ms: number): number {
  const start = performance.now();
  for (let runs = 0, batch = 1;; batch = Math.ceil(runs / 8)) {
    for (let i = 0; i < batch; i++) sink ^= render();
    runs += batch;
    const spent = performance.now() - start;
    if (spent >= ms) return spent * 1000 / runs;
  }
}

/** Heap and buffers, before a collection can free any. */
function memory(renderer: Renderer): number {
  const used = () => Deno.memoryUsage().heapUsed + Deno.memoryUsage().external;
  const { gc } = globalThis as unknown as { gc(): void };
  gc();
  gc();
  const before = used();
  const bytes = renderer.bytes();
  const grown = used() - before;
  sink ^= bytes.length;
  return grown;
}

function run(job: Job): unknown {
  const key = `${job.page} ${job.scale}`;
  const renderer = renderers.get(key) ??
    engine(job.page, propsOf(job.page, job.scale));
  renderers.set(key, renderer);
  switch (job.do) {
    case "html":
      return [renderer.string(), new TextDecoder().decode(renderer.bytes())];
    case "bytes":
      return time(() => renderer.bytes().length, job.ms);
    case "string":
      // Reading a character makes V8 flatten the string, as any use of it would.
      return time(() => renderer.string().charCodeAt(sink & 63), job.ms);
    case "memory":
      return memory(renderer);
    case "serve": {
      const body = renderer.bytes().slice();
      const handler = job.readyMade
        ? () => new Response(body, HTML)
        : renderer.response;
      return Deno.serve(
        { hostname: "127.0.0.1", port: 0, onListen() {} },
        handler,
      ).addr.port;
    }
  }
}

for await (const line of linesOf(Deno.stdin.readable)) {
  console.log(JSON.stringify(run(JSON.parse(line))));
}
Deno.exit();
