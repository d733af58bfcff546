/** The server that gives pages the reload script and its events. @module */
import type { Browsers, Subscriber } from "./browsers.ts";
import { clientScript } from "./client.ts";
import { isLocal, listen, type Listener } from "./network.ts";

/**
 * A browser opens at most six connections to a host, for all its tabs. Past
 * this many streams the oldest is closed, so that the tabs take turns and a new
 * page can always load the script.
 */
const MAX_PAGE_STREAMS = 4;

const JAVASCRIPT = "text/javascript; charset=utf-8";

/** The server that browsers listen to. */
export interface ReloadServer extends Listener {
  /** The address of the client script. */
  scriptUrl: string;
}

/** Listens on loopback. Throws a `UserError` if the port is taken. */
export function startReloadServer(
  port: number,
  browsers: Browsers,
): ReloadServer {
  const pageStreams = new Set<() => void>();
  const address = { host: "127.0.0.1", port };
  const listener = listen(address, "`--reload-port`", (request) => {
    const origin = request.headers.get("origin");
    // Errors hold source code. A site that has pointed its own name at this
    // machine sends no origin, but gives itself away by the host.
    if (!isLocal(request.url) || (origin !== null && !isLocal(origin))) {
      return new Response("Only pages on this machine may listen.\n", {
        status: 403,
      });
    }
    const response = route(new URL(request.url), browsers, pageStreams);
    response.headers.set("cache-control", "no-store");
    response.headers.set("x-content-type-options", "nosniff");
    response.headers.set("cross-origin-resource-policy", "cross-origin");
    if (origin) response.headers.set("access-control-allow-origin", origin);
    return response;
  });
  const scriptUrl = `http://127.0.0.1:${listener.port}/ruitl/reload.js`;
  return { ...listener, scriptUrl };
}

function route(
  url: URL,
  browsers: Browsers,
  pageStreams: Set<() => void>,
): Response {
  const query = url.searchParams;
  if (url.pathname === "/ruitl/reload.js") {
    return typed(JAVASCRIPT, clientScript(`${url.origin}/ruitl/reload`));
  }
  if (url.pathname !== "/ruitl/reload") {
    return new Response("Not found.\n", { status: 404 });
  }
  return query.has("poll")
    ? typed(JAVASCRIPT, pollModule(query, browsers))
    : typed("text/event-stream", eventStream(query, browsers, pageStreams));
}

function typed(type: string, body: BodyInit): Response {
  return new Response(body, { headers: { "content-type": type } });
}

/**
 * Our client says how many milliseconds ago its page was last current (`age`),
 * and how a reload went (`loaded` or `failed`). Gives the way to unsubscribe.
 */
function subscribe(
  query: URLSearchParams,
  browsers: Browsers,
  send: Subscriber["send"],
): () => void {
  const since = performance.now() - (Number(query.get("age")) || 0);
  const subscriber = { since, loadedAt: since, isPage: query.has("age"), send };
  if (query.has("loaded") || query.has("failed")) browsers.arrived();
  if (query.has("failed")) send("output", browsers.output);
  browsers.add(subscriber);
  return () => browsers.delete(subscriber);
}

function eventStream(
  query: URLSearchParams,
  browsers: Browsers,
  pageStreams: Set<() => void>,
): ReadableStream<Uint8Array> {
  let forget: () => void;
  return new ReadableStream({
    start(controller) {
      const write = (text: string) =>
        controller.enqueue(new TextEncoder().encode(text));
      write("retry: 500\n\n");
      const unsubscribe = subscribe(
        query,
        browsers,
        (name, data) =>
          write(`event: ${name}\ndata: ${JSON.stringify(data)}\n\n`),
      );
      const close = () => {
        forget();
        controller.close();
      };
      forget = () => {
        unsubscribe();
        pageStreams.delete(close);
      };
      if (query.has("age")) pageStreams.add(close);
      const [oldest] = pageStreams;
      if (pageStreams.size > MAX_PAGE_STREAMS) oldest();
    },
    cancel: () => forget(),
  });
}

/**
 * The missed events, for a page whose policy admits our scripts but not our
 * stream. It is a module, because a page of any origin can run a plain script.
 */
function pollModule(query: URLSearchParams, browsers: Browsers): string {
  const events: unknown[] = [];
  const unsubscribe = subscribe(query, browsers, (...it) => events.push(it));
  unsubscribe();
  return `export default ${JSON.stringify(events)};\n`;
}
