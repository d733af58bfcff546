/**
 * Runs the programs of one page in one process, under `deno test`, which then
 * runs the tests that they declare. The first argument is the file to write
 * their results to; the others are the programs.
 */
import { format } from "node:util";
import { resolve, toFileUrl } from "@std/path";

/** What one program logged and served, or how it failed. */
export interface Result {
  output: string;
  error?: string;
}

const serve = Deno.serve;
const servers: Deno.HttpServer<Deno.NetAddr>[] = [];

/** `Deno.serve`, on a free port of loopback whatever the example asks for. */
function serveOnFreePort(
  first: Deno.ServeHandler | Deno.ServeInit,
  second?: Deno.ServeHandler,
): Deno.HttpServer {
  const handler = typeof first === "function" ? first : second ?? first.handler;
  const options = { hostname: "127.0.0.1", port: 0, onListen() {} };
  servers.push(serve(options, handler));
  return servers.at(-1)!;
}

async function homePageOf(
  server: Deno.HttpServer<Deno.NetAddr>,
): Promise<string> {
  await using running = server;
  const response = await fetch(`http://127.0.0.1:${running.addr.port}/`, {
    redirect: "manual",
  });
  const body = await response.text();
  if (response.status >= 500) throw new Error(`GET / gave ${response.status}`);
  return body;
}

async function runProgram(file: string): Promise<Result> {
  const lines: string[] = [];
  console.log = (...values) => lines.push(format(...values));
  try {
    const { default: app } = await import(toFileUrl(resolve(file)).href);
    // The form that `deno serve` and Workers take.
    if (app?.fetch) serveOnFreePort((request) => app.fetch(request));
    lines.push(...await Promise.all(servers.splice(0).map(homePageOf)));
    return { output: lines.join("\n") };
  } catch (error) {
    return { output: "", error: Deno.inspect(error) };
  }
}

Object.defineProperty(Deno, "serve", { value: serveOnFreePort });
const [report, ...programs] = Deno.args;
const results: Result[] = [];
for (const file of programs) results.push(await runProgram(file));
await Deno.writeTextFile(report, JSON.stringify(results));
