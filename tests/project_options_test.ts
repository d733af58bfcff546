// `css_file`, `libraries` and the package's name reach the compiler, and `dev`
// follows the libraries that a project is developed with.
import {
  assert,
  assertEquals,
  assertMatch,
  assertNotEquals,
  assertStringIncludes,
} from "@std/assert";
import { compileDir } from "../mod.ts";
import { openBrowser } from "./support/browser.ts";
import { open, overlayHas, shows, until } from "./support/dev_page.ts";
import { devProject, home } from "./support/dev_project.ts";
import {
  CHECKOUT,
  LINKED_CONFIG,
  tempProject,
  testWith,
  waitFor,
} from "./support/mod.ts";

const card = (color: string) =>
  `ruitl Card(text: string = "x") {
  <style ruitl:scoped>h2 { color: ${color} }</style>
  <h2 data-text={text}>card</h2>
}
`;
const CSS_FILE = '[build]\ncss_file = "static/css/scoped.css"\n';
const SHEET = "static/css/scoped.css";

Deno.test("css_file takes the scoped CSS out of the code", async () => {
  await using project = await tempProject({
    "templates/Card.ruitl": card("teal"),
  });
  const compile = (...flags: string[]) => project.ruitl(["compile", ...flags]);
  await compile();
  assertStringIncludes(await project.read("templates/Card_ruitl.ts"), "teal");

  await project.write({ "ruitl.toml": CSS_FILE });
  assertMatch((await compile("--check")).stderr, /scoped.css is missing/);
  assert(!await project.exists("static"));
  await compile();
  const code = await project.read("templates/Card_ruitl.ts");
  const css = await project.read(SHEET);
  const [scope] = /data-r-\w+/.exec(code)!;
  assert(!code.includes("teal"));
  assertStringIncludes(css, `h2:where([${scope}])`);

  // From the cache this time.
  await project.remove(SHEET);
  const { written } = await compileDir(project.path("templates"));
  assertEquals([written, await project.read(SHEET)], [
    [project.path(SHEET)],
    css,
  ]);
  assertEquals((await project.deno(["fmt", "--check", SHEET])).code, 0);

  await project.write({
    "templates/Card.ruitl": card("red").replace("</h2>", ""),
  });
  assertEquals([(await compile()).code, await project.read(SHEET)], [1, css]);

  await project.write({ "templates/Card.ruitl": card("red"), [SHEET]: "b {}" });
  assertMatch((await compile()).stderr, /^error\[not-generated\].*scoped.css/);
  assertEquals(await project.read(SHEET), "b {}");
});

Deno.test("css_file means what the inline styles would", async () => {
  await using project = await tempProject({
    "ruitl.toml": CSS_FILE,
    "templates/A.ruitl": card("teal"),
    "templates/ui/dot.svg": "<svg/>",
    "templates/ui/B.ruitl": `ruitl B(on: boolean) {
      <style ruitl:scoped>p { background: url(dot.svg#a), url("/b.png"), url(c.png) }</style>
      <style ruitl:scoped>@import url("https://fonts.example/a;b.css"); p { top: 0 }</style>
      if on { <style ruitl:scoped>p { color: red }</style> }
      <style ruitl:scoped>p { color: blue }</style>
      <p></p>
    }
    ruitl C() { <noscript><style ruitl:scoped>p { color: green }</style></noscript><p></p> }`,
  });
  await project.ruitl(["compile"]);
  const css = await project.read(SHEET);
  assertMatch(css, /^(\/\*.*\n)+@import url\("https:.*;\n/);
  assertStringIncludes(
    css,
    'url("../../templates/ui/dot.svg#a"), url("/b.png"), url(c.png)',
  );
  assertEquals(css.match(/red|blue|green/), null);
  assertMatch(
    await project.read("templates/ui/B_ruitl.ts"),
    /red[^]*blue[^]*green/,
  );
});

Deno.test("the package's name and its libraries change the code", async () => {
  await using project = await tempProject({
    "templates/Card.ruitl": card("teal"),
    "show.ts": 'import { Card } from "./templates/mod.ts";\n' +
      'console.log(Card({ text: "alert(1)" }).render());',
  });
  const show = async () => {
    assertEquals((await project.ruitl(["compile"])).code, 0);
    return project.deno(["run", "-q", "show.ts"]);
  };
  const scope = async () => /data-r-\w+/.exec((await show()).stdout)![0];
  const unnamed = await scope();
  await project.write({
    "deno.json": JSON.stringify({
      ...LINKED_CONFIG,
      name: "@a/ui",
      exports: "./templates/mod.ts",
    }),
  });
  assertNotEquals(await scope(), unnamed);

  await project.write({ "ruitl.toml": '[build]\nlibraries = ["datastar"]' });
  assertMatch((await show()).stderr, /RenderError.*data-text/);

  await project.write({ "ruitl.toml": '[build]\nlibraries = ["datstar"]' });
  assertMatch(
    (await project.ruitl(["compile"])).stderr,
    /`build.libraries` must be .*"datastar".*\n.*ruitl.toml:2:13/,
  );
});

Deno.test("two template folders share no scope, but do share keyframes", async () => {
  const spinner = (turns: number) =>
    card(`teal } @keyframes spin { to { rotate: ${turns}turn }`);
  await using project = await tempProject({
    "templates/Card.ruitl": spinner(1),
    "templates/Same.ruitl": spinner(1).replace("Card", "Same"),
    "src/templates/Card.ruitl": spinner(2),
  });
  await project.ruitl(["compile"]);
  const scopeIn = async (folder: string) =>
    /data-r-\w+/.exec(await project.read(`${folder}/Card_ruitl.ts`))![0];
  assertNotEquals(await scopeIn("templates"), await scopeIn("src/templates"));
  const { stderr } = await project.ruitl(["check"]);
  assertEquals(stderr.match(/^(warning|error).*\n.*/gm), [
    "warning[keyframes-clash]: `Card` in templates/Card.ruitl has another `@keyframes spin`\n" +
    " --> src/templates/Card.ruitl:2:42",
  ]);
});

Deno.test("check places a type error below a scoped style", async () => {
  await using project = await tempProject({
    "templates/Card.ruitl": card("teal").replace("{text}", "{text.nope}"),
  });
  for (const toml of ["", CSS_FILE]) {
    await project.write({ "ruitl.toml": toml });
    assertMatch(
      (await project.ruitl(["check"])).stderr,
      /--> templates.Card.ruitl:3:23\n/,
    );
  }
});

const library = (name: string) =>
  JSON.stringify({
    name,
    version: "1.0.0",
    exports: "./templates/mod.ts",
    imports: { "@ruitl/runtime": "jsr:@ruitl/runtime" },
  });

Deno.test("dev compiles and watches the libraries of its workspace", async () => {
  await using project = await devProject({
    "deno.json": JSON.stringify({
      ...LINKED_CONFIG,
      workspace: ["packages/*"],
    }),
    "packages/ui/deno.json": library("@a/ui"),
    "packages/ui/words.ts": 'export const word = "one";',
    "packages/ui/templates/Badge.ruitl":
      'import { word } from "../words.ts";\nexport const SIZE = 7;\nruitl Badge() { <b>{word}</b> }',
    "packages/plain/deno.json": '{ "name": "@a/plain", "exports": "./mod.ts" }',
    "packages/plain/mod.ts": "",
    "templates/Home.ruitl": `import { Badge, SIZE } from "@a/ui";\n${
      home("@Badge()-{SIZE}")
    }`,
  });
  await using dev = project.dev();
  await dev.waitForOutput("Watching packages/ui/templates and templates\n");
  const serves = (text: string) =>
    waitFor(text, async () => (await project.get()).includes(text));
  await serves("<b>one</b>-7");
  await project.write({ "packages/ui/words.ts": 'export const word = "two";' });
  await serves("<b>two</b>");
});

testWith(
  "chromium",
  "dev swaps scoped CSS, and follows a linked library",
  async () => {
    await using ui = await tempProject({
      "deno.json": library("@a/ui"),
      "templates/Badge.ruitl": "ruitl Badge() { one }",
    });
    await using project = await devProject({
      "deno.json": JSON.stringify({
        ...LINKED_CONFIG,
        links: [CHECKOUT, ui.dir],
        imports: { ...LINKED_CONFIG.imports, "@a/ui": "jsr:@a/ui" },
      }),
      "templates/Card.ruitl": card("rgb(4, 4, 4)"),
      "templates/Home.ruitl": `import { Badge } from "@a/ui";\n${
        home("@Badge()")
      }`
        .replace("site.css", "css/scoped.css").replace("</h1>", "</h1>@Card()"),
    }, `cmd = "deno run -qA src/main.ts"\n${CSS_FILE}`);
    await using dev = project.dev();
    await using browser = await openBrowser();
    await dev.waitForOutput("Ready at");
    const page = await open(browser, project.url);
    await shows(page, "one");

    const pid = await project.get("pid");
    await page.evaluate("window.kept = true");
    await project.write({ "templates/Card.ruitl": card("rgb(5, 5, 5)") });
    await until(
      page,
      'getComputedStyle(document.querySelector("h2")).color === "rgb(5, 5, 5)"',
    );
    assertEquals(
      [await page.evaluate("window.kept"), await project.get("pid")],
      [true, pid],
    );

    await ui.write({ "templates/Badge.ruitl": "ruitl Badge() { </b> }" });
    await overlayHas(page, "Badge.ruitl:1:");
    await ui.write({ "templates/Badge.ruitl": "ruitl Badge() { two }" });
    await shows(page, "two");
  },
);
