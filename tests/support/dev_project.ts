/** A small app for the tests of `ruitl dev`. @module */
import { freePort } from "./port.ts";
import { type Files, tempProject } from "./project.ts";

/** The page of the app, with `text` as its heading. */
export function home(text: string): string {
  return `ruitl Home(script: string?) {
  <!DOCTYPE html>
  <html>
    <head><link rel="stylesheet" href="/static/site.css"></head>
    <body>
      <h1>${text}</h1>
      <script src="/static/app.js"></script>
      if script {
        <script src={script}></script>
      }
    </body>
  </html>
}
`;
}

/** The app. It starts slowly, and lets browsers cache its static files. */
export const MAIN = `import { ComponentContext } from "@ruitl/runtime";
import { Home } from "../templates/mod.ts";

await new Promise((resolve) => setTimeout(resolve, 100));
Deno.serve({ hostname: Deno.env.get("HOST"), port: Number(Deno.env.get("PORT")) }, (request) => {
  const { pathname, searchParams } = new URL(request.url);
  if (pathname === "/pid") return Response.json(Deno.pid);
  if (pathname.startsWith("/static/")) {
    const type = pathname.endsWith(".css") ? "text/css" : "text/javascript";
    const headers = { "content-type": type, "cache-control": "max-age=600" };
    return new Response(Deno.readTextFileSync("." + pathname), { headers });
  }
  return Home({ script: Deno.env.get("RUITL_RELOAD_URL") }).toResponse({
    context: new ComponentContext().withNonce("n0nce"),
    headers: { "content-security-policy": searchParams.get("policy") ?? "" },
  });
});
`;

/** A small app for `ruitl dev`, on free ports. `toml` follows `[dev]`. */
export async function devProject(
  files: Files = {},
  toml = 'cmd = "deno run -qA src/main.ts"',
) {
  const port = freePort();
  const reloadPort = freePort();
  const project = await tempProject({
    "ruitl.toml": `[server]\nport = ${port}\n[dev]\n${toml}\n`,
    "templates/Home.ruitl": home("first"),
    "src/main.ts": MAIN,
    "static/site.css": "h1 { color: rgb(1, 1, 1) }",
    "static/app.js": 'document.title = "one";',
    ...files,
  });
  const url = `http://127.0.0.1:${port}/`;
  return Object.assign(project, {
    port,
    reloadPort,
    url,
    save: (text: string) =>
      project.write({ "templates/Home.ruitl": home(text) }),
    get: async (path = "") => (await fetch(url + path)).text(),
    dev: (...flags: string[]) =>
      project.startRuitl(["dev", `--reload-port=${reloadPort}`, ...flags]),
  });
}
