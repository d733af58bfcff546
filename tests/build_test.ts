import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { walk } from "@std/fs";
import { relative } from "@std/path";
import {
  type Files,
  type Outcome,
  type Project,
  tempProject,
} from "./support/mod.ts";

const TEMPLATES = {
  "templates/Home.ruitl": "ruitl Home() { <h1>Home at {context.path}</h1> }",
  "templates/blog/Post.ruitl":
    "ruitl Post(title: string, note: string?) { <h1>{title}</h1>{note} }",
  "templates/Raw.ruitl": "ruitl Raw(markup: string) { {!markup} }",
  "templates/Later.ruitl": `ruitl Later(text: Promise<string>) {
    await it = text { <p>{it}</p> } pending { <p>Loading</p> }
  }`,
};

function route(path: string, component = "Home", propsFile?: string): string {
  const props = propsFile ? `props_file = "${propsFile}"\n` : "";
  return `[[routes]]\npath = '${path}'\ncomponent = "${component}"\n${props}`;
}

function site(toml: string, files: Files = {}) {
  return tempProject({ ...TEMPLATES, "ruitl.toml": toml, ...files });
}

function routesModule(code: string): Files {
  return {
    "ruitl.toml": '[build]\nroutes = "routes.ts"\n',
    "routes.ts":
      `import { Home, Later, Post, Raw } from "./templates/mod.ts";\n${code}`,
  };
}

/** Every file, hidden ones too, and `null` for each folder. */
async function contentsOf(project: Project, folder = "dist") {
  const root = project.path(folder);
  const contents: Record<string, string | null> = {};
  for await (const { path, isFile } of walk(root)) {
    if (path === root) continue;
    contents[relative(root, path).replaceAll("\\", "/")] = isFile
      ? await Deno.readTextFile(path)
      : null;
  }
  return contents;
}

async function build(project: Project, ...flags: string[]) {
  const outcome = await project.ruitl(["build", ...flags]);
  assertEquals(outcome.code, 0, outcome.stderr);
  return outcome;
}

function assertFails({ code, stderr }: Outcome, ...parts: string[]) {
  assertEquals(code, 1, stderr);
  for (const part of parts) assertStringIncludes(stderr, part);
  assert(!/^\s+at /m.test(stderr), stderr);
}

Deno.test("build renders the routes and copies the static files", async () => {
  await using project = await site(
    ["/", "/404.html", "/caf%C3%A9/", "/v1.2"].map((it) => route(it)).join("") +
      route("/json", "Post", "content/a.json") +
      route("/toml", "Dated", "content/b.toml"),
    {
      "templates/Dated.ruitl":
        "ruitl Dated(on: Date, most: number) { {on.toISOString()} {most} }",
      "content/a.json": '\uFEFF{\r\n"title": "<b> & é"\r\n}',
      "content/b.toml": "on = 2024-05-06T07:08:09Z\nmost = inf",
      "static/css/a.css": "a {}",
      "static/.DS_Store": "",
    },
  );
  const { stdout, stderr } = await build(project);
  assertEquals(stderr, "");
  assertStringIncludes(stdout, "6 pages (0.2 kB), 1 static file");
  const files = Object.entries(await contentsOf(project))
    .filter(([name, text]) => text !== null && name !== ".ruitl-files.json");
  assertEquals(Object.fromEntries(files), {
    "index.html": "<h1>Home at /</h1>",
    "404.html": "<h1>Home at /404.html</h1>",
    "café/index.html": "<h1>Home at /caf%C3%A9/</h1>",
    "v1.2/index.html": "<h1>Home at /v1.2</h1>",
    "json/index.html": "<h1>&lt;b&gt; &amp; é</h1>",
    "toml/index.html": "2024-05-06T07:08:09.000Z Infinity",
    "static/css/a.css": "a {}",
  });
});

Deno.test("a module yields routes, under the project's own imports", async () => {
  await using project = await site(
    "",
    routesModule(`
      import { title } from "#data";
      setInterval(() => {}, 1000);
      export default async function* () {
        console.log("loading", Deno.env.get("RUITL_ENV"));
        Deno.stdout.writeSync(new TextEncoder().encode("no line end"));
        const gate = Promise.withResolvers();
        yield { path: "/waits", component: Later, props: { text: gate.promise } };
        yield { path: "/named", component: "Post", props: { title } };
        yield { path: "/opens", component: () => (gate.resolve("late"), Home()) };
      }`),
  );
  const manifest = JSON.parse(await project.read("deno.json"));
  manifest.imports["#data"] = "./data.ts";
  await project.write({
    "deno.json": JSON.stringify(manifest),
    "data.ts": 'export const title: string = "mapped";',
  });
  const { stdout, stderr } = await project.ruitl(
    ["build", "--format=json", "--env=production", "--out-dir=../out"],
    { cwd: "templates" },
  );
  assertEquals(stderr, "loading production\nno line end\n");
  assertEquals(JSON.parse(stdout).pages, 3);
  assertEquals(await project.read("out/waits/index.html"), "<p>late</p>");
  assertEquals(await project.read("out/named/index.html"), "<h1>mapped</h1>");
});

Deno.test("every mistake in ruitl.toml is reported in one run", async () => {
  await using project = await site(
    route("/a", "Hoem") + route("/a/") + route("/a") + route("/A") +
      route("/../x") + route("/%2e%2e/x") + route("/..\\x") + route("about") +
      route("/q?a=1") + route("/a/index.html/b") + route("/static/a.txt") +
      route("/b", "Post") + route("/c", "Post", "none.json") +
      route("/d", "Post", "bad.json") + route("/e", "Post", "typo.toml") +
      route("/f", "Post", "list.json") + route("/g", "Raw"),
    {
      "templates/other/Raw.ruitl": "ruitl Raw() { <p>Two</p> }",
      "static/a.txt": "",
      "bad.json": '{\n  "title": "a",\n}',
      "typo.toml": 'titel = "a"',
      "list.json": "[]",
    },
  );
  const checked = await project.ruitl(["validate-routes"]);
  assertFails(
    checked,
    "no component `Hoem`\n --> ruitl.toml:3:13",
    "did you mean `Home`?",
    "the route /a/ and the route /a would both be a/index.html\n",
    "the route /a is listed twice",
    "would both be A/index.html on macOS and Windows",
    '"/../x" has `..`',
    '"/%2e%2e/x" has `..`',
    '"/..\\\\x" has `..`',
    '"about" does not start with `/`',
    "has a query",
    "both a file and a folder",
    "the route /static/a.txt and a static file",
    "give this route a `props_file`",
    "cannot read none.json: it does not exist",
    "bad.json:3:1",
    "add it to typo.toml",
    "did you mean `title`?",
    "list.json must hold an object",
    "`Raw` is in templates/Raw.ruitl and templates/other/Raw.ruitl",
  );
  assertEquals(checked.stdout, "17 errors\n");
  assertEquals((await project.ruitl(["build"])).stderr, checked.stderr);
  assert(!await project.exists("dist"));
});

Deno.test("the routes of a module are checked too", async () => {
  await using project = await site(
    "",
    routesModule(`export default [
      { path: "/", component: Home },
      { path: "/index.html", component: Home },
      { path: "/../up", component: Home },
      { path: "/a", component: Post },
      { path: "/b", component: "Psot" },
      { path: "/c", component: Home() },
      { path: "/d", component: () => "text" },
    ];`),
  );
  for (const command of ["validate-routes", "build"]) {
    assertFails(
      await project.ruitl([command]),
      "would both be index.html",
      '"/../up" has `..`',
      "routes.ts: /a: Post (blog/Post.ruitl): prop `title`",
      "did you mean `Post`?",
      "/c: `component` must be a component or its name",
      "/d: its component did not return Html",
    );
  }
  await project.write(routesModule(
    `export default [{ path: "/x", component: Later, props: { text: new Promise(() => {}) } }];`,
  ));
  const { stdout } = await project.ruitl(["validate-routes", "--format=json"]);
  assertEquals(JSON.parse(stdout).routes, [{
    path: "/x",
    file: "x/index.html",
  }]);
});

Deno.test("a failed build leaves the previous site whole", async (t) => {
  await using project = await site(route("/") + route("/old/page"));
  await build(project);
  await project.write({ "dist/mine/index.html": "by hand" });
  const before = await contentsOf(project);
  const first =
    'yield { path: "/", component: Post, props: { title: "new" } };' +
    'yield { path: "/new/page", component: Home };';
  const failures = {
    "/x: Later (Later.ruitl): no data (at routes.ts:2:":
      'yield { path: "/x", component: Later, props: { text: Promise.reject(new Error("no data")) } }',
    "no database (at routes.ts:2:": 'throw new Error("no database")',
    'Module not found "gone.ts"': 'await import("./gone.ts")',
    "routes.ts:2:": "const = 1",
    "see file://[": 'throw new Error("see file://[")',
    "stopped before the last page: exit code 0": "Deno.exit()",
    "/x waits for a promise that nothing can settle":
      'yield { path: "/x", component: Later, props: { text: new Promise(() => {}) } }',
    "route 3 of the module of routes has no string": "yield null",
    "stopped after 20 routes":
      'for (let n = 0; ; n++) yield { path: "/" + n, component: Post }',
    "dist/mine/index.html is in the way":
      'yield { path: "/mine", component: Home }',
  };
  for (const [message, code] of Object.entries(failures)) {
    await t.step(message, async () => {
      await project.write(
        routesModule(`export default async function* () { ${first} ${code} }`),
      );
      assertFails(await project.ruitl(["build"]), message);
      assertEquals(await contentsOf(project), before);
    });
  }

  if (Deno.build.os === "windows") return;
  await project.write(routesModule(`export default async function* () {
    ${first} console.log("waiting"); await new Promise((it) => setTimeout(it, 20_000));
  }`));
  await t.step("Ctrl-C", async () => {
    await using building = project.startRuitl(["build"]);
    await building.waitForOutput("waiting");
    assertFails(await building.stop("SIGINT"), "the build was stopped");
    assertEquals(await contentsOf(project), before);
  });
  await t.step("the draft of a killed build goes with the next", async () => {
    const ended = project.startDeno(["--version"]);
    await ended.finished;
    await project.write({
      [`dist/.ruitl-draft-${ended.pid}-a/0`]: "",
      "ruitl.toml": route("/") + route("/old/page"),
    });
    await build(project);
    assertEquals(await contentsOf(project), before);
  });
});

Deno.test("a rebuild removes what it wrote, and nothing else", async () => {
  await using project = await site(
    ["/", "/a/b", "/c/d", "/e.html", "/f"].map((it) => route(it)).join(""),
    { "static/old.css": "", "dist/CNAME": "example.com" },
  );
  await build(project);
  await project.remove("static");
  await project.remove("dist/f");
  await project.write({
    "ruitl.toml": route("/") + route("/e.html/"),
    "dist/c/mine.txt": "mine",
    "elsewhere/index.html": "linked",
  });
  await Deno.symlink(project.path("elsewhere"), project.path("dist/f"), {
    type: "junction",
  });
  const { written, removed } = JSON.parse(
    (await build(project, "--format=json")).stdout,
  );
  assertEquals(written, ["e.html/index.html"]);
  assertEquals(removed.length, 4);
  assertEquals(Object.keys(await contentsOf(project)).sort(), [
    ".ruitl-files.json",
    "CNAME",
    "c",
    "c/mine.txt",
    "e.html",
    "e.html/index.html",
    "f",
    "index.html",
  ]);
  assertEquals(await project.read("elsewhere/index.html"), "linked");

  await project.write({ "dist/.ruitl-files.json": '["../ruitl.toml"]' });
  assertFails(await project.ruitl(["build"]), ".ruitl-files.json is damaged");
  assert(await project.exists("ruitl.toml"));
});

Deno.test("an output folder among the sources is refused", async () => {
  await using project = await site(route("/", "Post", "content/a.json"), {
    "content/a.json": '{ "title": "a" }',
    "src/main.ts": "",
  });
  await Deno.symlink(project.dir, project.path("link"), { type: "junction" });
  const folders = [".", "templates", "src", "content", "link", "static/out"];
  for (const folder of [...folders, "ruitl.toml"]) {
    assertFails(
      await project.ruitl(["build", "--out-dir", folder]),
      `error[invalid-out-dir]: the output folder ${folder} `,
    );
  }
});

Deno.test("links to what the site lacks get a warning each", async () => {
  const markup = `
    <a href="/about">. <a href="/about/?a=1&amp;b#c">. <a href="#top">.
    <a href="../../caf&eacute;">. <a href="/mine.pdf">. <a href="mailto:a@example.com">.
    <a href="//example.com/x">. <a href="https://example.com/x">.
    <script>"<a href='/in-script'>"</script><!-- <a href="/in-comment"> -->
    <a href="/abuot">. <a href="sibling">. <a href="/static/a.png/">. <img src="/a.png">
    <img srcset="/static/a.png 1x,/static/b.png 2x, data:image/png;base64,AA 3x">`;
  await using project = await site(
    route("/about") + route("/café") + route("/docs/a", "Raw", "a.json") +
      route("/docs/b", "Raw", "b.json"),
    {
      "a.json": JSON.stringify({ markup }),
      "b.json": JSON.stringify({
        markup: '<base href="/"><a href="about">.<a href="abuot">.',
      }),
      "static/a.png": "",
      "dist/mine.pdf": "",
    },
  );
  const { problems } = JSON.parse(
    (await build(project, "--format=json")).stdout,
  );
  assertEquals(
    problems.map((it: { rendered: string }) =>
      it.rendered.replace(/^.*?: |, which.*/g, "")
    ),
    [
      "/docs/a links to /a.png\n  = help: did you mean /static/a.png?",
      "/docs/a and 1 more link to /abuot\n  = help: did you mean /about?",
      "/docs/a links to /docs/a/sibling",
      "/docs/a links to /static/a.png/\n  = help: did you mean /static/a.png?",
      "/docs/a links to /static/b.png",
    ],
  );
});

Deno.test("a project that cannot be built yet is told what it lacks", async () => {
  await using project = await tempProject(TEMPLATES, { linked: false });
  assertFails(await project.ruitl(["build"]), "the project has no routes");
  await project.write({ "ruitl.toml": route("/") });
  assertFails(await project.ruitl(["build"]), "deno add jsr:@ruitl/runtime");
  await project.write({ "ruitl.toml": '[build]\nroutes = "none.ts"' });
  assertFails(await project.ruitl(["build"]), "none.ts, which is not a file");
  await project.write({ "none.ts": "export const routes = [];" });
  assertFails(await project.ruitl(["build"]), "the default export");
  await project.write({ "templates/Home.ruitl": "ruitl Home() { </b> }" });
  assertFails(await project.ruitl(["build"]), "templates/Home.ruitl:1:");
  assert(!await project.exists("dist"));
});
