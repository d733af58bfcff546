/** Compiles a template and serves it from the test's own process. @module */
import { toFileUrl } from "@std/path";
import type { Component } from "@ruitl/runtime";
import { compileDir } from "../../mod.ts";
import { tempProject } from "./project.ts";

/** Compiles the text of one `.ruitl` file, and loads its components. */
export async function loadComponents(
  source: string,
): Promise<Record<string, Component<Record<string, unknown>>>> {
  await using project = await tempProject({ "templates/Test.ruitl": source });
  await compileDir(project.path("templates"));
  return await import(toFileUrl(project.path("templates/mod.ts")).href);
}

/**
 * Serves `handler` on a free port of loopback. Hold it with `await using`, which
 * also drops the responses that are still open.
 */
export function serveLocally(
  handler: Deno.ServeHandler,
): AsyncDisposable & { url: string } {
  const stop = new AbortController();
  const server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, signal: stop.signal, onListen() {} },
    handler,
  );
  return {
    url: `http://127.0.0.1:${server.addr.port}`,
    [Symbol.asyncDispose]() {
      stop.abort();
      return server.finished;
    },
  };
}
