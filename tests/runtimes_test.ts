import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { compileDir } from "../mod.ts";
import {
  Child,
  DEADLINE_MS,
  freePort,
  installNpmTools,
  programPath,
  type Project,
  tempProject,
  testWith,
  waitFor,
} from "./support/mod.ts";
import { TEXTS } from "./support/portable/texts.ts";
import { Reading } from "./support/reading.ts";

const WAYS = ["response", "string", "bytes", "buffer", "chunks"];

const ENTRY = `import * as pages from "./templates/mod.ts";
import { answer } from "${import.meta.resolve("./support/portable/worker.ts")}";
export default { fetch: (request) => answer(pages, request) };`;

const NODE_SERVER = `import { createServer } from "node:http";
import { pipeline } from "node:stream/promises";
import worker from "./worker.mjs";
createServer(async ({ url }, out) => {
  const response = await worker.fetch(new Request("http://localhost" + url));
  out.writeHead(response.status, Object.fromEntries(response.headers));
  await pipeline(response.body, out);
}).listen(Number(process.argv[2]), "127.0.0.1");`;

const BUN_SERVER = `import worker from "./worker.mjs";
Bun.serve({ ...worker, hostname: "127.0.0.1", port: Number(process.argv[2]) });`;

const workerdConfig = (port: string) =>
  `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [(name = "main", worker = (
    modules = [(name = "worker.mjs", esModule = embed "worker.mjs")],
    compatibilityDate = "2025-01-01",
  ))],
  sockets = [(name = "http", address = "127.0.0.1:${port}", service = "main")],
);`;

type Start = (project: Project, port: string) => Child | Promise<Child>;

/** Deno runs the sources, and the others a bundle of them. */
const startDeno: Start = (project, port) =>
  project.startDeno(["serve", "--host=127.0.0.1", `--port=${port}`, "main.js"]);

const OTHERS: Record<string, Start> = {
  Node: (project, port) =>
    new Child(programPath("node"), [project.path("node.mjs"), port]),
  async Bun(project, port) {
    const { bin } = await installNpmTools("bun@1");
    return new Child(bin("bun"), [project.path("bun.mjs"), port]);
  },
  async workerd(project, port) {
    const { bin } = await installNpmTools("workerd@1");
    await project.write({ "config.capnp": workerdConfig(port) });
    return new Child(bin("workerd"), ["serve", project.path("config.capnp")]);
  },
};

/** Everything that a runtime answers, by path. */
async function answersOf(project: Project, start: Start) {
  const port = String(freePort());
  await using server = await start(project, port);
  const get = (path: string) =>
    fetch(`http://127.0.0.1:${port}/${path}`, {
      headers: { "accept-encoding": "identity" },
      signal: AbortSignal.timeout(DEADLINE_MS),
    });
  const read = async (path: string) => new Reading(await get(path)).until();
  await waitFor("the server", () => read("release")).catch((cause) => {
    throw new Error(server.output, { cause });
  });

  // All at once, so that a buffer which is reused too soon would show.
  const paths = [...WAYS, "fragment", "async"]
    .flatMap((way) => TEXTS.map((_, i) => `${way}?text=${i}`));
  const answers = new Map(
    await Promise.all(paths.map(async (it) => [it, await read(it)] as const)),
  );
  for (const path of ["stream?text=1", "stream?text=2"]) {
    const stream = new Reading(await get(path));
    // The footer arrives while the wait above it is still open.
    assert(!(await stream.until("</footer>")).includes("Late"));
    await read("release");
    answers.set(path, await stream.until());
  }
  return answers;
}

function escaped(text: string) {
  const names = { "&": "amp", "<": "lt", ">": "gt", '"': "quot", "'": "#39" };
  return text.toWellFormed()
    .replace(/[&<>"']/g, (it) => `&${names[it as "&"]};`);
}

testWith(["node", "npm"], "other runtimes send Deno's bytes", async (t) => {
  await using project = await tempProject({
    "templates/Pages.ruitl": await Deno.readFile(
      new URL("./support/portable/Pages.ruitl", import.meta.url),
    ),
    "main.js": ENTRY,
    "node.mjs": NODE_SERVER,
    "bun.mjs": BUN_SERVER,
  });
  await compileDir(project.path("templates"));
  const bundle = [
    "bundle",
    "--platform=browser",
    "-o",
    "worker.mjs",
    "main.js",
  ];
  const { code, stderr } = await project.deno(bundle);
  assertEquals(code, 0, stderr);

  const expected = await answersOf(project, startDeno);
  await t.step("which are right", () => {
    for (const [i, text] of TEXTS.entries()) {
      for (const path of WAYS.map((way) => `${way}?text=${i}`)) {
        const page = expected.get(path)!;
        assert(page.includes(`<p id="text">${escaped(text)}</p>`), path);
        assert(page.includes(`<p title="${escaped(text)}" `), path);
      }
    }
    assertStringIncludes(expected.get("stream?text=1")!, "Late &amp; last");
  });

  for (const [runtime, start] of Object.entries(OTHERS)) {
    await t.step(runtime, async () => {
      for (const [path, page] of await answersOf(project, start)) {
        // Not `assertEquals`, whose diff of such long lines would take minutes.
        assert(page === expected.get(path), `/${path} differs`);
      }
    });
  }
});
