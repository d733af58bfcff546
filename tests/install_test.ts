// One newcomer tries each way to install. The steps share a clone and a cache.
import {
  assert,
  assertEquals,
  assertMatch,
  assertStringIncludes,
} from "@std/assert";
import { join } from "@std/path";
import manifest from "../deno.json" with { type: "json" };
import { PACKAGES } from "../tools/checkout.ts";
import { Client, frame } from "./lsp/client.ts";
import { Editor } from "./lsp/editor.ts";
import {
  CHECKOUT,
  freePort,
  tempProject,
  testWith,
  waitFor,
} from "./support/mod.ts";
import type { Published } from "./support/jsr.ts";
import { type Newcomer, newcomer } from "./support/newcomer.ts";

const CLI = "jsr:@ruitl/cli";
const NOT_FOR_USERS =
  /_test\.ts$|test_support|\.snap$|\/(fixtures|testdata|tests|tools|examples|\.std)\//;

/** Whoever imports a sibling's inner entries must get that very version. */
const SIBLINGS = {
  runtime: [],
  compiler: [`runtime@${manifest.version}`],
  testing: [`compiler@${manifest.version}`, `runtime@^${manifest.version}`],
  cli: [`compiler@${manifest.version}`, `runtime@${manifest.version}`],
};

const WELCOME = {
  "templates/Welcome.ruitl":
    "ruitl Welcome(name: string) { <p>Hi, {name}</p> }",
  "welcome.ts": `import { Welcome } from "./templates/mod.ts";
    console.log(Welcome({ name: "<you>" }).render());`,
};

const HANDSHAKE = [
  { id: 1, method: "initialize", params: { rootUri: null, capabilities: {} } },
  { id: 2, method: "shutdown" },
  { method: "exit" },
].map((message) => frame(JSON.stringify({ jsonrpc: "2.0", ...message }))).join(
  "",
);

/** The table of docs/installation.md: each command, and its flags for Deno. */
function documentedPermissions(): Map<string, string> {
  const page = Deno.readTextFileSync(join(CHECKOUT, "docs/installation.md"));
  const rows = page.split("## Permissions")[1].matchAll(/^\| (`.*)\|(.*)\|/gm);
  const codeIn = (cell: string) => cell.match(/(?<=`)[^`,\s][^`]*(?=`)/g) ?? [];
  return new Map(
    [...rows].flatMap(([, commands, needs]) =>
      codeIn(commands).map((it) =>
        [it, `--no-prompt ${codeIn(needs)}`] as const
      )
    ),
  );
}

/** Scaffolds `name` with `ruitl`, adds a template, compiles and renders it. */
async function tryOut({ home, sh }: Newcomer, ruitl: string, name: string) {
  await sh(".", `${ruitl} scaffold --name ${name} --with-server`);
  for (const [file, text] of Object.entries(WELCOME)) {
    await home.write({ [`${name}/${file}`]: text });
  }
  await sh(name, `${ruitl} compile`);
  assertEquals(
    await sh(name, "deno run -q welcome.ts"),
    "<p>Hi, &lt;you&gt;</p>\n",
  );
  assertMatch(await sh(name, "deno task test"), /ok \| [1-9]\d* passed/);
}

/** Whether `ruitl` starts workers for a large folder, which it must compile. */
async function usesWorkers({ home, sh }: Newcomer, ruitl: string) {
  const text = "<p>" + "Tea. ".repeat(200_000) + "</p>";
  for (const name of ["A", "B", "C", "D"]) {
    await home.write({
      [`large/${name}.ruitl`]: `ruitl ${name}() { ${text} }`,
    });
  }
  const output = await sh(".", `${ruitl} compile --verbose --src-dir large`);
  assertStringIncludes(output, "4 templates: 5 files written");
  await home.remove("large");
  return /compiled on \d threads/.test(output);
}

async function assertIsServer({ sh }: Newcomer, command: string) {
  assertStringIncludes(await sh(".", command, HANDSHAKE), '"name":"ruitl"');
}

/** A file outside any project gets its types from the server's own runtime. */
async function assertTypesLoneFile({ env }: Newcomer) {
  await using editor = new Editor(
    await tempProject({}, { linked: false }),
    new Client(["run", "-qA", "--no-config", `${CLI}/lsp`], env),
  );
  await editor.client.initialize([]);
  editor.open("A.ruitl", "ruitl A() { {context.pathh} }");
  await editor.diagnostics("A.ruitl", ["unknown-field: pathh"]);
}

/** The packages of RUITL that a published one imports, with their ranges. */
function siblingsOf({ files }: Published): string[] {
  const imports = [...files.values()].flatMap((bytes) =>
    new TextDecoder().decode(bytes)
      .match(/(?<= from "jsr:\/?@ruitl\/)[^"/]+/g) ?? []
  );
  return [...new Set(imports)].sort();
}

async function publishing({ jsr, sh }: Newcomer) {
  await sh("clone", "deno task publish --dry-run");
  assert(!jsr.packages.has("@ruitl/cli"));
  await sh("clone", "deno task publish --token test --no-provenance");
  for (const [name, siblings] of Object.entries(SIBLINGS)) {
    const published = jsr.packages.get(`@ruitl/${name}`)!;
    const { version, files } = published;
    assertEquals(siblingsOf(published), siblings);
    assertEquals(version, manifest.version);
    assertEquals([...files.keys()].filter((it) => NOT_FOR_USERS.test(it)), []);
    assert(files.has("/README.md"), `@ruitl/${name} has no README.md`);
    assertEquals(
      files.get("/LICENSE"),
      Deno.readFileSync(join(CHECKOUT, "LICENSE")),
    );
  }
}

async function documentation({ home, sh }: Newcomer) {
  // Together, since one package's types may name another's.
  const entries = [];
  for (const folder of PACKAGES) {
    const { exports } = JSON.parse(
      await home.read(`clone/${folder}/deno.json`),
    );
    entries.push(...Object.values(exports).map((it) => `${folder}/${it}`));
  }
  await sh("clone", `deno doc --lint ${entries.join(" ")}`);
}

async function leastPermissions(user: Newcomer, t: Deno.TestContext) {
  const { home, sh } = user;
  const LAYOUT = "jsr-app/templates/Layout.ruitl";
  const layout = await home.read(LAYOUT);
  await home.write({
    [LAYOUT]: layout.replace(/^.*ruitl:asset.*\n/gm, ""),
    "jsr-app/templates/Home.ruitl":
      "ruitl Home() {\n  <style>p { color: #ff0000 }</style>\n}\n",
  });
  await sh(
    "jsr-app",
    "deno task compile && deno task fmt && deno task compile",
  );
  const permissions = documentedPermissions();
  assert(permissions.size > 10);
  for (const [command, flags] of permissions) {
    const line = `deno run ${flags} ${CLI} ${command}`;
    await t.step(command, async () => {
      if (command === "assets") await home.write({ [LAYOUT]: layout });
      if (command === "lsp") await assertIsServer(user, line);
      else if (command === "dev") await develop(user, flags);
      else await sh("jsr-app", line);
    });
  }
  assertStringIncludes(await home.read("jsr-app/dist/index.html"), "color:red");
}

async function develop({ home, env, sh }: Newcomer, flags: string) {
  await sh(".", `deno run -A ${CLI} scaffold --name site`);
  const port = freePort();
  const toml = await home.read("site/ruitl.toml");
  await home.write({ "site/ruitl.toml": toml.replace("3000", `${port}`) });
  await using dev = home.startDeno(
    ["run", ...flags.split(" "), CLI, "dev", "--reload-port=0"],
    { cwd: "site", env },
  );
  const [script] = await dev.waitForOutput(/http:\S+reload\.js/);
  assertStringIncludes(await (await fetch(script)).text(), "EventSource");
  await waitFor("the site", async () => {
    const page = await (await fetch(`http://127.0.0.1:${port}/`)).text();
    return page.includes("<h1>");
  });
}

async function tarballs({ home, sh }: Newcomer) {
  await home.write({
    "node-app/package.json": '{ "type": "module" }',
    "node-app/templates/Welcome.ruitl": WELCOME["templates/Welcome.ruitl"],
    "node-app/main.ts": `import { HtmlAssertion } from "@ruitl/testing";
      import { Welcome } from "./templates/mod.ts";
      // @ts-expect-error The types come along.
      () => Welcome({ name: "" }).rendr();
      new HtmlAssertion(Welcome({ name: "<you>" })).elementCount("p", 2);`,
  });
  await sh("node-app", "npm install --no-audit --no-fund ../dist/*.tgz");
  await sh("node-app", "ruitl compile && deno check main.ts");
  await sh("node-app", "deno bundle --packages=external -o main.js main.ts");
  assertMatch(
    await sh("node-app", "! node main.js"),
    /AssertionError: Expected[^]*Hi, &lt;you&gt;/,
  );
}

testWith(["git", "node", "npm"], "RUITL can be installed", async (t) => {
  await using user = await newcomer();
  const { sh } = user;

  await t.step("from a clone", async () => {
    await sh("clone", "deno task install");
    await tryOut(user, "ruitl", "clone-app");
    await assertIsServer(user, "ruitl-lsp");
  });
  await t.step("with docs on every export", () => documentation(user));
  await t.step("from JSR, which gets no tests", async () => {
    await publishing(user);
    await tryOut(user, `deno run -A ${CLI}`, "jsr-app");
    await assertIsServer(user, `deno run -A ${CLI}/lsp`);
    await assertTypesLoneFile(user);
    const flags = documentedPermissions().get("compile");
    assertEquals(
      await usesWorkers(user, `deno run ${flags} ${CLI}`),
      navigator.hardwareConcurrency > 1,
    );
  });
  await t.step("with the least permissions", (t) => leastPermissions(user, t));
  await t.step("from dist/ alone", async () => {
    await sh("clone", "deno task dist");
    await sh(".", "mv clone/dist dist && rm -rf clone bin");
    // Otherwise the project could get by with what was published above.
    await sh(".", "rm -rf cache/remote");
    for (const name of Object.keys(SIBLINGS)) {
      user.jsr.packages.delete(`@ruitl/${name}`);
    }
    await sh(".", "deno install -gA --name ruitl dist/ruitl.js");
    await tryOut(user, "ruitl", "dist-app");
    const { links } = JSON.parse(await user.home.read("dist-app/deno.json"));
    assertEquals(links, [user.home.path("dist")]);
    await sh("dist-app", "deno task check && deno task build --minify");
    await assertIsServer(user, "ruitl lsp");
    assertEquals(await usesWorkers(user, "ruitl"), false);
  });
  await t.step("from the npm tarballs", () => tarballs(user));
});
