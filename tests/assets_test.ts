// `ruitl:asset`, from a template to the bytes that a server or a static site sends.
import {
  assert,
  assertEquals,
  assertMatch,
  assertStringIncludes,
} from "@std/assert";
import { serveDir } from "@std/http/file-server";
import { openBrowser } from "./support/browser.ts";
import { isClear, open, overlayHas, until } from "./support/dev_page.ts";
import { devProject } from "./support/dev_project.ts";
import {
  type Files,
  freePort,
  LINKED_CONFIG,
  type Project,
  tempProject,
  testWith,
} from "./support/mod.ts";
import { collectErrors, styleOf } from "./support/page_checks.ts";
import { serveLocally } from "./support/served.ts";

const svg = (width: number) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="1"/>`;

const HOME = `import { Badge } from "@shop/kit";

ruitl Home(script: string?) {
  <!DOCTYPE html>
  <html>
    <head>
      <title>Shop</title>
      <link ruitl:asset rel="stylesheet" href="../client/site.css">
      <link ruitl:asset rel="stylesheet" href="ruitl:scoped.css">
      <script ruitl:asset src="./old.js"></script>
      if script {
        <script src={script}></script>
      }
    </head>
    <body>
      <h1>Shop</h1>
      @Chart()
      @Chart()
      await name = Promise.resolve("late") {
        fragment "badge" { @Badge(name) }
      }
    </body>
  </html>
}
`;

const CHART = `ruitl Chart(...attrs: HtmlAttributes<"img">) {
  <script ruitl:asset ruitl:head type="module" src="./chart.client.ts"></script>
  <style ruitl:scoped>
    @import "./frame.css";
    img { background: url("./légende 1.svg"); margin-top: 1px }
  </style>
  <img ruitl:asset src="./légende 1.svg" alt="Legend" {...attrs}>
}
`;

const BADGE = `ruitl Badge(name: string) {
  <script ruitl:asset ruitl:head type="module" src="./badge.ts"></script>
  <style ruitl:scoped>b { color: rgb(0, 0, 9) }</style>
  <b>{name}<img ruitl:asset srcset="./a.svg#small 1x" alt=""></b>
}
`;

const SERVER = `import { serveAssets } from "@ruitl/runtime/assets";
import { Home } from "../templates/mod.ts";

const assets = serveAssets("build/assets");
const home = Home({ script: Deno.env.get("RUITL_RELOAD_URL") });
Deno.serve({ hostname: "127.0.0.1", port: Number(Deno.env.get("PORT")) }, (request) => {
  const inlineStyles = request.url.endsWith("/mail");
  if (request.url.endsWith("/pid")) return Response.json(Deno.pid);
  return assets(request) ?? home.toResponse({ inlineStyles });
});
`;

const KIT = {
  name: "@shop/kit",
  version: "1.0.0",
  exports: "./templates/mod.ts",
};

const SHOP: Files = {
  "deno.json": JSON.stringify({
    ...LINKED_CONFIG,
    workspace: ["./kit"],
    imports: {
      ...LINKED_CONFIG.imports,
      "#/": "./client/",
      parse5: "npm:parse5@8.1.1",
    },
    exclude: ["build/", "dist/"],
  }),
  "src/main.ts": SERVER,
  "client/site.css":
    '@import "./base.css"; h1 { background: url(/static/none.png) }',
  "client/base.css": "h1 { color: rgb(1, 1, 1) }",
  "client/shared.ts":
    "export const seen: string[] = []; Object.assign(globalThis, { seen });",
  "templates/Home.ruitl": HOME,
  "templates/old.js": "var oldGlobal = 1;",
  "templates/parts/Chart.ruitl": CHART,
  "templates/parts/chart.client.ts": `import { seen } from "#/shared.ts";
    import { parseFragment } from "parse5";
    seen.push(document.title + parseFragment("&amp;").childNodes.length);`,
  "templates/parts/frame.css": "img { border: 2px solid }",
  "templates/parts/légende 1.svg": svg(7),
  "kit/deno.json": JSON.stringify(KIT),
  "kit/ruitl.toml": "",
  "kit/templates/Badge.ruitl": BADGE,
  "kit/templates/a.svg": svg(5),
  "kit/templates/badge.ts":
    'import { seen } from "../../client/shared.ts"; seen.push("badge");',
};

/** Runs `ruitl`, which must have nothing to complain of. */
async function passes(project: Project, args: string[], cwd?: string) {
  const { code, stderr } = await project.ruitl(args, { cwd });
  assertEquals([code, stderr], [0, ""]);
}

/** Opens the shop, and checks that each kind of asset has done its work. */
async function assertShopWorks(url: string) {
  await using browser = await openBrowser();
  const page = await browser.newPage();
  const errors = collectErrors(page);
  await page.goto(url);
  assertEquals(
    await page.evaluate(
      `[seen.toSorted(), oldGlobal, [...document.images].map((it) => it.naturalWidth),
      document.querySelectorAll("style").length]`,
    ),
    [["Shop1", "badge"], 1, [7, 7, 5], 0],
  );
  assertEquals(await styleOf(page, "h1", "color"), "rgb(1, 1, 1)");
  assertEquals(await styleOf(page, "b", "color"), "rgb(0, 0, 9)");
  assertEquals(await styleOf(page, "img", "border-top-width"), "2px");
  assertMatch(
    await styleOf(page, "img", "background-image"),
    /assets\/l.*-\w{8}\.svg/,
  );
  const picture =
    (await styleOf(page, "img", "background-image")).split('"')[1];
  assertEquals(await (await fetch(picture)).text(), svg(7));
  assertEquals(errors, []);
}

testWith("chromium", "a project's assets and its library's", async (t) => {
  await using project = await tempProject({ ...SHOP, "ruitl.toml": "" });
  await passes(project, ["compile"], "kit");
  const manifest = () => project.read("build/assets/manifest.json");
  const built = async (): Promise<string[]> =>
    Object.keys(JSON.parse(await manifest()).files);

  await t.step("check and render before any build", async () => {
    await passes(project, ["check"]);
    const code =
      'import { Chart } from "./templates/mod.ts"; console.log(`${Chart()}`)';
    const { stdout } = await project.deno(["eval", code]);
    assertStringIncludes(stdout, 'src="/assets/chart.client.ts"');
    assertStringIncludes(stdout, "<style>");
    assert(!await project.exists("build"));
  });

  await t.step("are served, compressed and cached for good", async () => {
    await passes(project, ["assets"]);
    await passes(project, ["compile", "--check"]);
    assert(!await project.exists("node_modules"));
    const env = { PORT: String(freePort()) };
    await using server = project.startDeno(["run", "-NRE", "src/main.ts"], {
      env,
    });
    await server.waitForOutput("Listening");
    const url = `http://127.0.0.1:${env.PORT}`;
    await assertShopWorks(url);
    assertStringIncludes(
      await (await fetch(`${url}/mail`)).text(),
      "<style>b:where",
    );

    const name = (await built()).find((it) => /^chart-\w{8}\.js$/.test(it));
    const get = async (path: string, headers: HeadersInit = {}) => {
      const response = await fetch(`${url}/assets/${path}`, { headers });
      return {
        ...Object.fromEntries(response.headers),
        text: await response.text(),
      } as Record<string, string>;
    };
    const script = await project.read(`build/assets/${name}`);
    for (const encoding of ["br", "gzip", "br;q=0"]) {
      const sent = await get(name!, { "accept-encoding": encoding });
      assertEquals(sent.text, script);
      assertStringIncludes(sent["cache-control"], "immutable");
      assertStringIncludes(sent.vary, "Accept-Encoding");
    }
    assertEquals(
      (await get(name!, { range: "bytes=2-4" })).text,
      script.slice(2, 5),
    );
    assertStringIncludes((await get(`${name}.map`)).text, "chart.client.ts");
    for (
      const path of ["manifest.json", "..%2f..%2fdeno.json", "constructor"]
    ) {
      assertStringIncludes((await get(path)).text, "<h1");
    }
  });

  await t.step(
    "an error is shown at its place, and the build stays",
    async () => {
      const before = await manifest();
      for (
        const [file, text, expected] of [
          [
            "templates/Home.ruitl",
            HOME.replace("old.js", "odl.js"),
            /missing-asset.*odl.js\n.*Home.ruitl:10:32/,
          ],
          [
            "templates/Home.ruitl",
            HOME.replace("./old.js", "npm:parse5@8.1.1/none"),
            /missing-asset.*\n.*Home.ruitl:10:32/,
          ],
          [
            "client/shared.ts",
            '"茶"; export const = 1',
            /bad-asset.*\n.*shared.ts:1:19/,
          ],
          [
            "client/base.css",
            "\na { background: url(none.png) }",
            /none.png\n.*base.css:2:17/,
          ],
          [
            "templates/parts/Chart.ruitl",
            CHART.replace("frame.css", "none.css"),
            /none.css\n.*Chart.ruitl:4:14/,
          ],
          [
            "kit/templates/badge.ts",
            'import "nothing";',
            /nothing.*\n[^]*badge.ts:1:8/,
          ],
          [
            "kit/templates/badge.ts",
            'import "../../client/base.css";',
            /badge.ts imports CSS/,
          ],
        ] as const
      ) {
        await project.write({ [file]: text });
        const { code, stderr } = await project.ruitl(["assets"]);
        assertMatch(stderr, expected);
        assertEquals([code, await manifest()], [1, before]);
        await project.write({ [file]: SHOP[file] });
      }
    },
  );

  await t.step(
    "check finds a missing file, and a script's type error",
    async () => {
      await project.write({
        "templates/Home.ruitl": HOME.replace("old.js", "odl.js"),
        "client/shared.ts": `${SHOP["client/shared.ts"]} document.titel;`,
      });
      const { stderr } = await project.ruitl(["check"]);
      assertStringIncludes(stderr, "templates/odl.js");
      assertStringIncludes(stderr, "titel");
      await project.write(SHOP);
    },
  );

  await t.step("the build before is kept, and no older one", async () => {
    const sheets = async () =>
      (await built()).filter((it) => /^site-.*css$/.test(it));
    const [first] = await sheets();
    for (const color of ["red", "blue", "blue"]) {
      await project.write({ "client/base.css": `h1 { color: ${color} }` });
      await passes(project, ["assets"]);
      assertEquals((await sheets()).length, 2);
    }
    assert(!await project.exists(`build/assets/${first}`));
    await project.write({ ...SHOP, "public/manifest.json": "{}" });
    const { stderr } = await project.ruitl(["assets", "--out-dir=public"]);
    assertStringIncludes(stderr, "not-generated");
  });

  await t.step("a static site has them, under its base path", async () => {
    await project.write({
      "ruitl.toml":
        '[assets]\nprefix = "/shop/assets/"\n[[routes]]\npath = "/"\ncomponent = "Home"',
    });
    await passes(project, ["build"]);
    await using server = serveLocally((request) =>
      serveDir(request, {
        fsRoot: project.path("dist"),
        urlRoot: "shop",
        quiet: true,
      })
    );
    await assertShopWorks(`${server.url}/shop/`);
  });
});

for (
  const [kind, toml] of [["an app", undefined], [
    "a static site",
    '[[routes]]\npath = "/"\ncomponent = "Home"',
  ]]
) {
  testWith(
    "chromium",
    `dev builds the assets of ${kind} on save`,
    async (t) => {
      await using project = await devProject(SHOP, toml);
      await using dev = project.dev();
      await using browser = await openBrowser();
      await dev.waitForOutput("Ready at");
      const page = await open(browser, project.url);
      const pid = await project.get("pid");
      const hasStyle = (selector: string, style: string, value: string) =>
        until(
          page,
          `getComputedStyle(document.querySelector("${selector}")).${style} === "${value}"`,
        );

      await t.step("CSS is swapped in place", async () => {
        await page.evaluate("window.kept = true");
        await project.write({
          "client/base.css": "h1 { color: rgb(2, 2, 2) }",
        });
        await hasStyle("h1", "color", "rgb(2, 2, 2)");
        await project.write({
          "templates/parts/Chart.ruitl": CHART.replace("1px", "3px"),
        });
        await hasStyle("img", "marginTop", "3px");
        await project.write({
          "kit/templates/Badge.ruitl": BADGE.replace("9", "8"),
        });
        await hasStyle("b", "color", "rgb(0, 0, 8)");
        assertEquals(await page.evaluate("window.kept"), true);
      });

      await t.step(
        "a script reloads the page, and its error shows over it",
        async () => {
          await project.write({ "client/shared.ts": "export const = 1" });
          await overlayHas(page, "client/shared.ts:1:14");
          await project.write({
            "client/shared.ts": `${SHOP["client/shared.ts"]} seen.push("new");`,
          });
          await until(page, 'seen.includes("new")');
          await isClear(page);
          assertEquals(await project.get("pid"), pid);
        },
      );

      await t.step("a missing file is picked up once it is made", async () => {
        await project.write({
          "templates/parts/Chart.ruitl": CHART.replace(
            'src="./légende 1',
            'src="../../art/new',
          ),
        });
        await overlayHas(page, "there is no file art/new.svg");
        await project.write({ "art/new.svg": svg(9) });
        await until(page, "document.images[0].naturalWidth === 9");
      });
    },
  );
}

Deno.test("a library on the web brings its assets", async () => {
  await using project = await tempProject({ ...SHOP, "ruitl.toml": "" });
  await passes(project, ["compile"], "kit");
  await using server = serveLocally(async (request) => {
    const file = await project.read(new URL(request.url).pathname);
    const type = request.url.endsWith(".ts")
      ? "application/typescript"
      : "image/svg+xml";
    return new Response(file, { headers: { "content-type": type } });
  });
  await using app = await tempProject({
    "templates/Home.ruitl":
      `import { Badge } from "${server.url}/kit/templates/mod.ts";
      ruitl Home() { <link ruitl:asset rel="stylesheet" href="ruitl:scoped.css">@Badge(name: "a") }`,
  });
  await passes(app, ["assets"]);
  const { assets } = JSON.parse(await app.read("build/assets/manifest.json"));
  const built = (id: string) => app.read(`build/assets/${assets[id]}`);
  assertEquals(await built("@shop/kit:a.svg"), svg(5));
  assertMatch(await built("@shop/kit:badge.ts"), /Object.assign.*"badge"/);
  assertStringIncludes(await built("ruitl:scoped.css"), "b:where(");
});

Deno.test("one setting runs Tailwind, with no node_modules", async () => {
  const page = (name: string) =>
    `ruitl Home() { <link ruitl:asset rel="stylesheet" href="./site.css"><p class="${name}"></p> }`;
  await using project = await tempProject({
    "ruitl.toml": "[assets]\ntailwind = true",
    ".gitignore": "/build/",
    "templates/site.css": '@import "tailwindcss"; h1 { @apply italic }',
    "templates/Home.ruitl": page("underline"),
  });
  const build = async () => {
    await passes(project, ["assets"]);
    const { assets } = JSON.parse(
      await project.read("build/assets/manifest.json"),
    );
    return project.read(`build/assets/${Object.values(assets)[0]}`);
  };
  const first = await build();
  assertMatch(first, /\.underline\{.*h1\{font-style:italic/);
  assert(!first.includes(".mt-7"));
  await project.write({ "templates/Home.ruitl": page("mt-7") });
  assertStringIncludes(await build(), ".mt-7{");
  assert(!await project.exists("node_modules"));
});

Deno.test("pictures for two densities stay apart, and a map has no sources", async () => {
  await using project = await tempProject({
    "templates/logo.png": "one",
    "templates/logo@2x.png": "two",
    "templates/shared.ts":
      'export const price = 1;\nexport const KEY = "secret";',
    "templates/main.ts":
      'import { price } from "./shared.ts";\nconsole.log(price);',
    "templates/Page.ruitl": `ruitl Page() {
      <img ruitl:asset src="./logo.png" srcset="./logo@2x.png 2x" alt="">
      <script ruitl:asset type="module" src="./main.ts"></script>
    }`,
  });
  assertEquals((await project.ruitl(["assets"])).stderr, "");
  const { assets, files } = JSON.parse(
    await project.read("build/assets/manifest.json"),
  );
  const read = (name: unknown) => project.read(`build/assets/${name}`);
  const pictures = Object.values(assets).filter((name) =>
    `${name}`.endsWith(".png")
  );
  assertEquals((await Promise.all(pictures.map(read))).sort(), ["one", "two"]);
  const all = await Promise.all(Object.keys(files).map(read));
  assertEquals(all.filter((text) => text.includes("secret")), []);
});
