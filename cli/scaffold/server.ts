/** The web server of a new project. @module */
import type { Files } from "./plan.ts";

/** What `--with-server` adds, besides its pages. */
export const SERVER_FILES: Files = {
  "src/main.ts": `import { serveAssets } from "@ruitl/runtime/assets";
import { handle } from "./handlers/mod.ts";
import { assetsDir, hostname, port } from "./settings.ts";

const assets = serveAssets(assetsDir);

Deno.serve({ hostname, port }, (request) => assets(request) ?? handle(request));
`,

  "src/settings.ts": `import { fromFileUrl, resolve } from "@std/path";
import { parse } from "@std/toml";

const here = fromFileUrl(new URL(".", import.meta.url));
// \`deno task bundle\` puts this code in build/, beside all that it serves.
const isBundled = import.meta.url.endsWith(".js");
const root = isBundled ? here : resolve(here, "..");

const toml = isBundled
  ? ""
  : await Deno.readTextFile(resolve(root, "ruitl.toml"));
const { server = {} } = parse(toml) as {
  server?: { host?: string; port?: number; static_dir?: string };
};

export const hostname = Deno.env.get("HOST") ?? server.host ?? "127.0.0.1";
export const port = Number(Deno.env.get("PORT") ?? server.port ?? 3000);
export const staticDir = resolve(root, server.static_dir ?? "static");
export const assetsDir = resolve(root, isBundled ? "assets" : ".assets");

/** The script for live reload. Only \`ruitl dev\` sets it. */
export const reloadUrl = Deno.env.get("RUITL_RELOAD_URL") ?? "";
`,

  "src/handlers/mod.ts": `import { About, Home } from "../../templates/mod.ts";
import { staticFile } from "./files.ts";
import { notFound, page } from "./pages.ts";

/** Answers one request. A new page needs one more line here. */
export function handle(request: Request): Response | Promise<Response> {
  if (request.method !== "GET" && request.method !== "HEAD") {
    return new Response(null, { status: 405, headers: { allow: "GET, HEAD" } });
  }
  const { pathname } = new URL(request.url);
  if (pathname === "/") return page(request, Home());
  if (pathname === "/about") return page(request, About());
  if (pathname.startsWith("/static/")) return staticFile(request);
  return notFound(request);
}
`,

  "src/handlers/pages.ts":
    `import { ComponentContext, type Html } from "@ruitl/runtime";
import { NotFound } from "../../templates/mod.ts";
import { reloadUrl } from "../settings.ts";

/** What components read as \`context\`: the request, and live reload. */
export function contextOf(request: Request): ComponentContext {
  return ComponentContext.fromRequest(request)
    .withEnv("RUITL_RELOAD_URL", reloadUrl);
}

/** Sends a page. */
export function page(request: Request, html: Html, status = 200): Response {
  return html.toResponse({ context: contextOf(request), status });
}

export function notFound(request: Request): Response {
  return page(request, NotFound(), 404);
}
`,

  "src/handlers/files.ts": `import { serveDir } from "@std/http/file-server";
import { join, SEPARATOR } from "@std/path";
import { staticDir } from "../settings.ts";
import { notFound } from "./pages.ts";

/** Sends the file that a path under /static/ names. */
export async function staticFile(request: Request): Promise<Response> {
  let name;
  try {
    name = decodeURIComponent(new URL(request.url).pathname);
  } catch {
    return new Response("Bad Request", { status: 400 });
  }
  if (!await isStatic(name.slice("/static/".length))) return notFound(request);
  const options = { fsRoot: staticDir, urlRoot: "static", quiet: true };
  const response = await serveDir(request, options);
  return response.status === 404 ? notFound(request) : response;
}

/** Whether the file exists, and no link on its way leads out of the folder. */
async function isStatic(name: string): Promise<boolean> {
  try {
    const root = await Deno.realPath(staticDir);
    const path = await Deno.realPath(join(root, name));
    return (path + SEPARATOR).startsWith(root + SEPARATOR);
  } catch {
    return false;
  }
}
`,

  "client/main.ts": `/// <reference lib="dom" />

// Gives each command a button that copies it. The page works without this.
document.querySelectorAll(".steps code").forEach((command) => {
  const button = document.createElement("button");
  button.className = "copy";
  button.textContent = "Copy";
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(command.textContent ?? "");
    button.textContent = "Copied";
    setTimeout(() => button.textContent = "Copy", 1500);
  });
  if (navigator.clipboard) command.after(button);
});
`,

  "tests/server_test.ts": `import { assertEquals } from "@std/assert";
import { assertHtmlContains } from "@ruitl/testing";
import { handle } from "../src/handlers/mod.ts";

function get(path: string) {
  return handle(new Request(new URL(path, "http://localhost")));
}

Deno.test("/about is a page", async () => {
  const response = await get("/about");
  assertEquals(response.status, 200);
  assertHtmlContains(await response.text(), "<h1>About</h1>");
});

Deno.test("an unknown path gets the 404 page", async () => {
  const response = await get("/nowhere");
  assertEquals(response.status, 404);
  assertHtmlContains(await response.text(), "<h1>Not found</h1>");
});
`,
};
