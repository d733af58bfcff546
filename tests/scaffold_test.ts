import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { serveDir } from "@std/http/file-server";
import { join } from "@std/path";
import manifest from "../deno.json" with { type: "json" };
import {
  CHECKOUT,
  freePort,
  LINKED_CONFIG,
  Project,
  tempProject,
} from "./support/mod.ts";
import { serveLocally } from "./support/served.ts";

async function scaffold(parent: Project, name: string, ...flags: string[]) {
  const made = await parent.ruitl(["scaffold", "--name", name, ...flags]);
  assertEquals([made.code, made.stderr], [0, ""]);
  return new Project(parent.path(name));
}

/** Runs `deno`, which must pass with no warning of ours. */
async function passes(project: Project, command: string) {
  const { code, stdout, stderr } = await project.deno(command.split(" "));
  assertEquals(code, 0, `deno ${command}\n${stdout}${stderr}`);
  assert(!stderr.includes("warning["), stderr);
  return stdout;
}

const COMBINATIONS = {
  "plain": [],
  "l'été & {co} #1": ["--with-examples"],
  "my café": ["--with-server"],
  [`__${"long-".repeat(16)}name__`]: ["--with-server", "--with-examples"],
};

for (const [name, flags] of Object.entries(COMBINATIONS)) {
  Deno.test(`scaffold ${flags.join(" ")} passes its own tasks`, async () => {
    await using parent = await tempProject({}, { linked: false });
    const project = await scaffold(parent, name, ...flags);
    await passes(project, "task compile --check");
    await passes(project, "task check");
    await passes(project, "task fmt --check");
    assertStringIncludes(
      await passes(project, "task test"),
      " passed | 0 failed",
    );
    await passes(project, "task build");
    await passes(project, "fmt --check");
    await passes(project, "lint");
    assertStringIncludes(
      await project.read("dist/index.html"),
      `${name.replace("&", "&amp;").replace("'", "&#39;")}</title>`,
    );
    assertEquals(await project.exists("src"), flags.includes("--with-server"));
    if (flags.includes("--with-examples")) {
      assertStringIncludes(
        await passes(project, "task examples"),
        'onclick="save(7)"',
      );
    } else assert(!await project.exists("templates/Button.ruitl"));
  });
}

Deno.test("the scaffolded server listens where ruitl.toml says, and its bundle runs elsewhere", async () => {
  await using parent = await tempProject({}, { linked: false });
  const project = await scaffold(parent, "my café", "--with-server");
  const port = freePort();
  const toml = await project.read("ruitl.toml");
  await project.write({ "ruitl.toml": toml.replace("3000", String(port)) });
  await using server = project.startDeno(["task", "start"]);
  await server.waitForOutput("Listening");
  await assertServesSite(port);

  await passes(project, "task bundle");
  await Deno.rename(project.path("build"), parent.path("deployed"));
  const env = { PORT: String(freePort()) };
  await using deployed = parent.startDeno(["run", "-NRE", "deployed/main.js"], {
    env,
  });
  await deployed.waitForOutput("Listening");
  await assertServesSite(Number(env.PORT));
});

async function assertServesSite(port: number) {
  const get = (path: string) => fetch(`http://127.0.0.1:${port}${path}`);
  const home = await (await get("/")).text();
  const [styles, scoped, script] = home.match(/\/assets\/\w+-\w{8}\.\w+/g)!;
  for (
    const [path, status, type, text] of [
      ["/", 200, "text/html", "Hello, world!"],
      ["/about", 200, "text/html", 'aria-current="page">About'],
      [styles, 200, "text/css", ":root"],
      [scoped, 200, "text/css", ""],
      [script, 200, "text/javascript", "clipboard"],
      ["/static/icon.svg", 200, "image/svg", "<svg"],
      ["/static/none.css", 404, "text/html", "Not found"],
      ["/none", 404, "text/html", "Not found"],
    ] as const
  ) {
    const response = await get(path);
    const body = await response.text();
    assertEquals(response.status, status, path);
    assertStringIncludes(response.headers.get("content-type")!, type);
    assertStringIncludes(body, text);
    assert(!body.includes("reload"), path);
  }
}

Deno.test("scaffold takes an empty folder, and no other", async () => {
  await using parent = await tempProject({ "a/used/.keep": "", "a/file": "" });
  await Deno.mkdir(parent.path("a/my-ruitl-project"));
  const made = await parent.ruitl(["scaffold", "--target", "a"]);
  assertStringIncludes(made.stdout, "cd a/my-ruitl-project\n");
  for (
    const [name, code, message] of [
      ["used", 1, "a/used is not empty"],
      ["file", 1, "a file is where a folder should be"],
      ["..", 2, "cannot be the name of a folder"],
      ["b/c", 2, "`--target`"],
    ] as const
  ) {
    const outcome = await parent.ruitl([
      "scaffold",
      "--target=a",
      `--name=${name}`,
    ]);
    assertEquals(outcome.code, code, name);
    assertStringIncludes(outcome.stderr, message);
  }
  assert(!await parent.exists("a/used/deno.json"));
});

Deno.test("loaded from a URL, scaffold pins the version and build works", async () => {
  await using server = serveLocally(async (request) => {
    const response = await serveDir(request, { fsRoot: CHECKOUT, quiet: true });
    const type = request.url.endsWith(".ts") ? "typescript" : "json";
    const headers = { "content-type": `application/${type}` };
    return new Response(response.body, { status: response.status, headers });
  });
  await using project = await tempProject({}, { linked: false });
  const ruitl = async (...args: string[]) => {
    const { code, stderr } = await project.deno([
      "run",
      "-qA",
      `--reload=${server.url}`,
      `--config=${join(CHECKOUT, "deno.json")}`,
      `${server.url}/cli.ts`,
      ...args,
    ]);
    assertEquals(code, 0, stderr);
  };
  await ruitl("scaffold", "--name=site");
  const { imports, links } = JSON.parse(await project.read("site/deno.json"));
  assertEquals(
    imports["@ruitl/runtime"],
    `jsr:@ruitl/runtime@${manifest.version}`,
  );
  assertEquals(links, undefined);

  await project.write({ "site/deno.json": JSON.stringify(LINKED_CONFIG) });
  await ruitl("build", "--config=site/ruitl.toml", "--minify");
  assertStringIncludes(
    await project.read("site/dist/index.html"),
    "Hello, world!",
  );
});

Deno.test("template writes starters that check, formatted", async () => {
  await using project = await tempProject();
  for (
    const line of [
      "Alone --type page",
      "Layout --type layout",
      "ContactUs --type page",
      "HTMLCard2 --dir templates/ui",
      "Été",
    ]
  ) await passes(project, `run -A @ruitl/cli template ${line}`);
  await passes(project, "run -A @ruitl/cli fmt --check");
  await passes(project, "run -A @ruitl/cli check");
  await project.write({
    "main.ts": `import * as all from "./templates/mod.ts";
      console.log([all.Alone(), all.ContactUs(), all.HTMLCard2({ title: "a" })].join("\\n"));`,
  });
  const [alone, contact, card] = (await passes(project, "run main.ts")).split(
    "\n",
  );
  assertStringIncludes(alone, "<body><h1>Alone</h1></body>");
  assertStringIncludes(contact, "<body><main><h1>Contact Us</h1></main>");
  assertEquals(card, '<section class="html-card2"><h2>a</h2></section>');
});

Deno.test("template never overwrites, and says what a name must be", async () => {
  await using project = await tempProject({
    "ruitl.toml": '[build]\ntemplate_dir = "views"',
    "views/Card.ruitl": "ruitl Card() { <p>Mine</p> }",
  });
  for (
    const [args, code, message] of [
      [["Card"], 1, "views/Card.ruitl: it already exists"],
      [["Card", "--dir=views/ui"], 0, "views/Card.ruitl also has `Card`"],
      [["user-card"], 2, "did you mean `UserCard`?"],
      [["../Up.ruitl"], 2, "did you mean `Up`? Give its folder with `--dir`."],
      [["404"], 2, "start with a capital letter"],
      [["A", "--type=pgae"], 2, "page"],
    ] as const
  ) {
    const outcome = await project.ruitl(["template", ...args]);
    assertEquals(outcome.code, code, outcome.stderr);
    assertStringIncludes(outcome.stderr, message);
  }
  assertStringIncludes(await project.read("views/Card.ruitl"), "Mine");
});
