import { assertEquals } from "@std/assert";
import { dirname } from "@std/path";
import { type Files, tempProject } from "../../tests/support/mod.ts";
import { compileDir } from "../../mod.ts";
import { isInside } from "../fs/paths.ts";
import { loadConfig } from "./config.ts";
import { templateDirs } from "./discover.ts";
import { locateTemplates } from "./locate.ts";
import { runtimeHint } from "./runtime_hint.ts";

const configured = (folder: string) => `[build]\ntemplate_dir = "${folder}"`;

/** Each has a template, the folder where `ruitl compile` is run, and other files. */
const LAYOUTS: [template: string, cwd: string, files: Files][] = [
  ["templates/ui/A.ruitl", ".", { "deno.json": "{}" }],
  ["src/templates/A.ruitl", ".", { "ruitl.toml": "" }],
  ["web/app/views/ui/A.ruitl", ".", {
    "ruitl.toml": configured("web/app/views"),
    "web/deno.json": "{}",
  }],
  ["web/templates/A.ruitl", ".", {
    "ruitl.toml": configured("web/templates"),
    "web/deno.jsonc": "{}",
  }],
  ["templates/ui/forms/A.ruitl", ".", {
    "deno.json": "{}",
    "templates/ui/deno.json": "{}",
  }],
  ["demo/templates/A.ruitl", "demo", {
    "ruitl.toml": "",
    "demo/package.json": "{}",
  }],
];

Deno.test("an editor finds the folder and the project that the CLI uses", async () => {
  for (const [template, cwd, files] of LAYOUTS) {
    await using project = await tempProject({
      ...files,
      [template]: "ruitl A() {}",
    }, { linked: false });
    const path = project.path(template);
    const config = loadConfig({ cwd: project.path(cwd) });
    const root = templateDirs(config).find((it) => isInside(path, it))!;
    const expected = { root, deep: true, project: config.root };
    assertEquals(locateTemplates(dirname(path)), expected, template);
    await compileDir(root);
    assertEquals(locateTemplates(dirname(path)), expected, template);
  }
});

Deno.test("manifests are read as JSONC, not searched as text", async () => {
  const cases: [Files, provides: boolean][] = [
    [
      { "deno.jsonc": '{ /* a */ "imports": { "@ruitl/runtime": "x", }, }' },
      true,
    ],
    [{ "deno.jsonc": '{ "imports": {\n// "@ruitl/runtime": "x"\n} }' }, false],
    [{ "deno.json": '{ "description": "@ruitl/runtime" }' }, false],
    [{ "deno.json": '\uFEFF{ "scopes": { "./": { "@ruitl/": "x" } } }' }, true],
    [
      { "package.json": '{ "devDependencies": { "@ruitl/runtime": "1" } }' },
      true,
    ],
    [{
      "deno.json": '{ "importMap": "./map.json" }',
      "map.json": '{ "imports": { "@ruitl/runtime": "x" } }',
    }, true],
    [{
      "deno.json": '{ "workspace": { "members": [/* ] */ "./a]"] } }',
      "a]/deno.jsonc": '{ "name": "@ruitl/runtime" }',
    }, true],
    [{ "deno.json": '{ "links": [1, null, "file://%"], "imports": 2' }, false],
  ];
  for (const [files, provides] of cases) {
    await using project = await tempProject(files, { linked: false });
    const hints = runtimeHint(project.dir);
    assertEquals(hints.length === 0, provides, JSON.stringify(files));
  }
});
