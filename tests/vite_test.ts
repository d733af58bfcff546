import {
  assert,
  assertEquals,
  assertMatch,
  assertStringIncludes,
} from "@std/assert";
import { serveDir } from "@std/http/file-server";
import { join } from "@std/path";
import { openBrowser, type Page } from "./support/browser.ts";
import { open, shows, until } from "./support/dev_page.ts";
import {
  CHECKOUT,
  type Files,
  freePort,
  programPath,
  type Project,
  run,
  tempProject,
  testWith,
} from "./support/mod.ts";
import { serveLocally } from "./support/served.ts";

const OVERLAY = 'document.querySelector("vite-error-overlay")?.shadowRoot';
const SHELF = "templates/Shelf.ruitl";

const shelf = (body: string) => ({
  [SHELF]: `ruitl Shelf(teas: string[]) {\n  ${body}\n}\n`,
});

/** The example's configuration, and a page that Vite renders on the server. */
const WITH_SERVER = `import config from "./example.config.ts";
const pages = {
  name: "pages",
  configureServer(server) {
    server.middlewares.use("/server", async (_, response) => {
      const { Shelf } = await server.ssrLoadModule("/templates/mod.ts");
      response.setHeader("content-type", "text/html");
      response.end(Shelf({ teas: [] }) + '<script type="module" src="/@vite/client"></script>');
    });
  },
};
export default { ...config, plugins: [...config.plugins, pages] };`;

function fromExample(name: string) {
  return Deno.readFileSync(join(CHECKOUT, "examples/vite", name));
}

/** The example, with nothing compiled yet. */
function example(files: Files = {}) {
  const names = ["index.html", "main.ts", "vite.config.ts", SHELF];
  const copied = names.map((name) => [name, fromExample(name)]);
  return tempProject({ ...Object.fromEntries(copied), ...files });
}

/** Fresh 2 builds with Vite 7. The plugin needs `vite:client:connect`, from 7.2. */
const VERSIONS = ["7.2.0", "8.4.5"];

function vite(version: string, ...args: string[]) {
  return [
    "run",
    "-qA",
    `npm:vite@${version}`,
    ...args,
    "--configLoader=native",
  ];
}

async function overlayHas(pages: Page[], text: string) {
  const has = `${OVERLAY}?.textContent.includes(${JSON.stringify(text)})`;
  for (const page of pages) await until(page, has);
}

async function allShow(pages: Page[], heading: string) {
  for (const page of pages) {
    await shows(page, heading);
    await until(page, `!${OVERLAY}`);
  }
}

for (const version of VERSIONS) {
  testWith("chromium", `Vite ${version} follows the templates`, async (t) => {
    await using project = await example({
      "example.config.ts": fromExample("vite.config.ts"),
      "vite.config.ts": WITH_SERVER,
    });
    const port = freePort();
    await using server = project.startDeno(
      vite(version, "--host=127.0.0.1", `--port=${port}`, "--strictPort"),
    );
    await server.waitForOutput("ready in");
    await using browser = await openBrowser();
    const url = `http://127.0.0.1:${port}/`;
    const connected = async (path: string) => {
      const page = await browser.newPage();
      const said = page.waitForEvent(
        "console",
        (it) => it.text() === "[vite] connected.",
      );
      await page.goto(url + path);
      return (await said).page()!;
    };
    const pages = [await connected(""), await connected("server")];
    await allShow(pages, "Teas");

    await t.step("an edit, with a new component", async () => {
      await project.write({
        "templates/ui/Title.ruitl": "ruitl Title() { <h1>More teas</h1> }",
        ...shelf("@Title()"),
      });
      await allShow(pages, "More teas");
    });
    await t.step("an error, also in a tab that opens later", async () => {
      await project.write(shelf("@Titel()"));
      await server.waitForOutput(`${SHELF}:2:`);
      pages.push(await open(browser, url));
      await overlayHas(pages, "did you mean `Title`?");
      await overlayHas(pages, "@Titel()");
    });
    await t.step("a fix that changes no output", async () => {
      await project.write(shelf("@Title()"));
      await allShow(pages, "More teas");
    });
    await t.step("an edit after Vite has restarted", async () => {
      await project.write({ "vite.config.ts": `${WITH_SERVER}\n` });
      await server.waitForOutput("server restarted");
      const page = await connected("server");
      await project.write(shelf("<h1>Last</h1>"));
      await allShow([page], "Last");
    });
  });
}

testWith(
  "chromium",
  "Vite swaps the file of scoped CSS without a reload",
  async () => {
    const styled = (color: string) =>
      shelf(`<style ruitl:scoped>h1 { color: ${color} }</style><h1>Teas</h1>`);
    await using project = await example({
      ...styled("rgb(1, 1, 1)"),
      "ruitl.toml": '[build]\ncss_file = "scoped.css"',
    });
    await project.write({
      "main.ts": `import "./scoped.css";\n${await project.read("main.ts")}`,
    });
    const port = freePort();
    await using server = project.startDeno(
      vite(VERSIONS[1], "--host=127.0.0.1", `--port=${port}`, "--strictPort"),
    );
    await server.waitForOutput("ready in");
    await using browser = await openBrowser();
    const page = await browser.newPage();
    const connected = page.waitForEvent(
      "console",
      (it) => it.text() === "[vite] connected.",
    );
    await page.goto(`http://127.0.0.1:${port}/`);
    await connected;
    const color = 'getComputedStyle(document.querySelector("h1")).color';
    await until(page, `${color} === "rgb(1, 1, 1)"`);
    await page.evaluate("window.kept = true");
    await project.write(styled("rgb(2, 2, 2)"));
    await until(page, `${color} === "rgb(2, 2, 2)"`);
    assert(await page.evaluate("window.kept"));
  },
);

testWith(
  "chromium",
  "Vite bundles the assets, as it serves and as it builds",
  async () => {
    const styled = (width: number) =>
      shelf(`<link ruitl:asset rel="stylesheet" href="ruitl:scoped.css">
      <style ruitl:scoped>img { margin: ${width}px; background: url(./dot.svg) }</style>
      <img ruitl:asset src="./dot.svg" alt="">
      <script ruitl:asset type="module" src="./shelf.ts"></script>`);
    await using project = await example({
      ...styled(1),
      "templates/dot.svg":
        '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="1"/>',
      "templates/shelf.ts":
        'import { title } from "./title.ts"; document.title = title;',
      "templates/title.ts": 'export const title: string = "Ran";',
      // Unlike `innerHTML`, this runs scripts.
      "main.ts": `import { Shelf } from "./templates/mod.ts";
      document.body.append(document.createRange().createContextualFragment(Shelf({ teas: [] }).render()));`,
    });
    await using browser = await openBrowser();
    const works = (page: Page, margin: number) =>
      until(
        page,
        `document.title === "Ran" && !document.querySelector("body style") && document.images[0].naturalWidth === 7 &&
      getComputedStyle(document.images[0]).margin === "${margin}px"`,
      );
    for (const version of VERSIONS) {
      await project.write(styled(1));
      const port = freePort();
      await using server = project.startDeno(
        vite(version, "--host=127.0.0.1", `--port=${port}`, "--strictPort"),
      );
      await server.waitForOutput("ready in");
      const page = await browser.newPage();
      const connected = page.waitForEvent(
        "console",
        (it) => it.text() === "[vite] connected.",
      );
      await page.goto(`http://127.0.0.1:${port}/`);
      await connected;
      await works(page, 1);
      await project.write(styled(2));
      await works(page, 2);

      const { code, output } = await build(project, version);
      assertEquals(code, 0, output);
      await using built = serveLocally((request) =>
        serveDir(request, { fsRoot: project.path("dist"), quiet: true })
      );
      await page.goto(built.url);
      await works(page, 2);
      await page.close();
    }
  },
);

async function build(project: Project, version = VERSIONS[1]) {
  const { code, stdout, stderr } = await project.deno(vite(version, "build"));
  return { code, output: stdout + stderr };
}

Deno.test("vite build compiles first, and fails with the frame of an error", async () => {
  await using project = await example(shelf("<h1>{{ teas }}</h1>"));
  for (const version of VERSIONS) {
    const { code, output } = await build(project, version);
    assertEquals(code, 1);
    assertMatch(output, /Shelf\.ruitl:2:7[^]*\{\{ teas \}\}/);
    assertEquals(output.split("Shelf.ruitl:2:7").length, 2, output);
  }

  await project.write(shelf('<a href="/{teas}">Built</a>'));
  const built = await build(project);
  assertEquals(built.code, 0, built.output);
  assertStringIncludes(built.output, "warning[");
  const [script] = (await project.read("dist/index.html")).match(/assets.*js/)!;
  assertStringIncludes(await project.read(`dist/${script}`), "Built</a>");
});

Deno.test("srcDir names the folder, and its absence is explained", async () => {
  const config = (options: string) => ({
    "vite.config.ts": `import { ruitl } from "@ruitl/cli/vite";
      export default { plugins: [ruitl(${options})] };`,
  });
  await using project = await tempProject({
    ...config(""),
    "index.html": "",
    "views/A.ruitl": "ruitl A() { a }",
  });
  const { output } = await build(project);
  assertEquals(output.split("`ruitl({ srcDir })`").length, 2, output);
  await project.write(config('{ srcDir: "views" }'));
  assertEquals((await build(project)).code, 0);
  assert(await project.exists("views/A_ruitl.ts"));
});

testWith("node", "under Node the plugin says what to do instead", async () => {
  await using project = await tempProject({
    "main.js": 'import { ruitl } from "@ruitl/cli/vite"; ruitl();',
  });
  await project.deno(["bundle", "--minify", "-o", "main.mjs", "main.js"]);
  const { stderr } = await run(programPath("node"), [project.path("main.mjs")]);
  assertMatch(stderr, /^\[?Error: RUITL's plugin needs Vite to run on Deno/m);
});
