import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import * as fc from "fast-check";
import { type Project, tempProject } from "../../tests/support/mod.ts";
import { portablePath } from "../fs/paths.ts";
import { TemplateTree, type UpdateOptions } from "./tree.ts";
import { listFiles } from "../fs/walk.ts";

const BUTTON = "ruitl Button(text: string) { <button>{text}</button> }\n";
const PAGE = 'ruitl Page() { <main>@Button(text: "Go")</main> }\n';
const OTHER = "ruitl Other() { <p>other</p> }\n";
const SITE = {
  "Button.ruitl": BUTTON,
  "Page.ruitl": PAGE,
  "Other.ruitl": OTHER,
};

/** Updates a tree, by default a new one as each run of the CLI has. */
async function update(
  project: Project,
  tree = new TemplateTree(project.dir),
  options?: UpdateOptions,
) {
  const result = await tree.update(options);
  const short = (paths: string[]) =>
    paths.map((path) => portablePath(path, project.dir)).sort();
  return {
    ...result,
    written: short(result.written),
    removed: short(result.removed),
    held: short(result.held),
    codes: result.diagnostics.map((diagnostic) => diagnostic.code),
  };
}

async function compiled(files: Record<string, string> = SITE) {
  const project = await tempProject(files, { linked: false });
  assertEquals((await update(project)).codes, []);
  return project;
}

function contentsOf(project: Project) {
  return Object.fromEntries(
    listFiles(project.dir).files
      .map((name) => [name, Deno.readTextFileSync(project.path(name))]),
  );
}

/** Asserts that a generated file imports only files and names that exist. */
function assertLinks(project: Project, name: string) {
  const code = Deno.readTextFileSync(project.path(name));
  const imports = /^(?:import|export)(?: type)? \{([^}]*)\} from "(\.[^"]+)"/gm;
  for (const [, list, from] of code.matchAll(imports)) {
    const target = Deno.readTextFileSync(project.path(name, "..", from));
    for (const item of list.split(",").filter((item) => item.trim())) {
      const [wanted] = item.trim().replace(/^type /, "").split(" ");
      const exported = new RegExp(`^export \\w+ ${wanted}\\b`, "m");
      assert(exported.test(target), `${name} wants ${wanted} of ${from}`);
    }
  }
}

Deno.test("a second run writes nothing, also after a CRLF checkout", async () => {
  await using project = await compiled();
  assertEquals((await update(project)).written, []);
  for (const [name, text] of Object.entries(contentsOf(project))) {
    await project.write({ [name]: text.replaceAll("\n", "\r\n") });
  }
  assertEquals((await update(project)).written, []);
});

Deno.test("a change to a body rewrites that file alone", async () => {
  await using project = await compiled();
  await project.write({ "Button.ruitl": BUTTON.replace("{text}", "{text}!") });
  assertEquals((await update(project)).written, ["Button_ruitl.ts"]);
});

Deno.test("a generated file that was edited or removed is made again", async () => {
  await using project = await compiled();
  const before = contentsOf(project);
  await project.write({
    "Other_ruitl.ts": before["Other_ruitl.ts"].replace("other<", "edited<"),
  });
  await project.remove("Button_ruitl.ts");
  await project.remove("mod.ts");
  await update(project);
  assertEquals(contentsOf(project), before);
});

Deno.test("moving a component refreshes its callers and removes the orphan", async () => {
  await using project = await compiled();
  await project.remove("Button.ruitl");
  await project.write({ "ui/Button.ruitl": BUTTON });
  const { written, removed } = await update(project);
  assertEquals(written, ["Page_ruitl.ts", "mod.ts", "ui/Button_ruitl.ts"]);
  assertEquals(removed, ["Button_ruitl.ts"]);
  assertLinks(project, "Page_ruitl.ts");
});

Deno.test("changing a component's props checks its callers again", async () => {
  await using project = await compiled();
  await project.write({ "Button.ruitl": BUTTON.replaceAll("text", "label") });
  assert((await update(project)).codes.includes("unknown-prop"));
});

Deno.test("a broken file keeps its output, and is the only one blamed", async () => {
  await using project = await compiled();
  const before = contentsOf(project);
  await project.write({
    "Button.ruitl": "ruitl Button(text: { <button>",
    "Other.ruitl": OTHER.replace("other", "new"),
  });
  const { written, held, diagnostics } = await update(project);
  assertEquals([written, held], [["Other_ruitl.ts"], []]);
  assertEquals(
    new Set(diagnostics.map((diagnostic) => diagnostic.path)),
    new Set([project.path("Button.ruitl")]),
  );
  assertEquals(
    await project.read("Button_ruitl.ts"),
    before["Button_ruitl.ts"],
  );
});

Deno.test("callers of a new, broken component wait for it", async () => {
  await using project = await tempProject({
    ...SITE,
    "Button.ruitl": BUTTON.replace("</button>", "</b>"),
    "Home.ruitl": "ruitl Home() { @Page() }",
  }, { linked: false });
  const tree = new TemplateTree(project.dir);
  const { written, held } = await update(project, tree);
  assertEquals(written, ["Other_ruitl.ts", "mod.ts"]);
  assertEquals(held, ["Home.ruitl", "Page.ruitl"]);
  assertLinks(project, "mod.ts");
  assertEquals([...Deno.readDirSync(project.dir)].length, 6);

  await project.write({ "Button.ruitl": BUTTON });
  assertEquals((await update(project, tree)).written.length, 4);
});

Deno.test("an orphan stays while a last good output imports it", async () => {
  await using project = await compiled();
  await project.remove("Button.ruitl");
  assertEquals((await update(project)).removed, []);
  assertLinks(project, "Page_ruitl.ts");
  assert(!(await project.read("mod.ts")).includes("Button"));

  await project.write({ "Page.ruitl": "ruitl Page() { <main></main> }" });
  assertEquals((await update(project)).removed, ["Button_ruitl.ts"]);
});

Deno.test("files that we did not generate are left alone", async () => {
  const mine = {
    "mod.ts": "export const mine = 1;\n",
    "Button_ruitl.ts": "export const mine = 2;\n",
    "Loose_ruitl.ts": "export const mine = 3;\n",
  };
  await using project = await tempProject({ ...SITE, ...mine }, {
    linked: false,
  });
  const { diagnostics, written, held } = await update(project);
  assertEquals(
    diagnostics.map(({ severity, code }) => `${severity} ${code}`),
    ["error not-generated", "warning not-generated"],
  );
  assertEquals([written, held], [["Other_ruitl.ts"], ["Page.ruitl"]]);
  for (const [name, text] of Object.entries(mine)) {
    assertEquals(await project.read(name), text);
  }
});

Deno.test("warnings show on every run, with nothing rewritten", async () => {
  await using project = await tempProject({
    "Link.ruitl": 'ruitl Link(id: string) { <a href="/u/{id}">x</a> }',
  }, { linked: false });
  const tree = new TemplateTree(project.dir);
  const { codes } = await update(project, tree);
  assertEquals(codes.length, 1);
  for (const again of [await update(project, tree), await update(project)]) {
    assertEquals([again.codes, again.written], [codes, []]);
  }
});

Deno.test("a dry run tells what a real one does, and touches nothing", async () => {
  await using project = await compiled();
  await project.remove("Other.ruitl");
  await project.write({ "New.ruitl": "ruitl New() { @Page() }" });
  const before = contentsOf(project);
  const tree = new TemplateTree(project.dir);
  const dry = await update(project, tree, { dryRun: true });
  assertEquals(contentsOf(project), before);
  assertEquals(dry.removed, ["Other_ruitl.ts"]);
  assertEquals(await update(project, tree), { ...dry, parsed: 0 });
});

Deno.test("editors' files, hidden folders and other projects are skipped", async () => {
  await using project = await compiled({
    "Other.ruitl": OTHER,
    ".#Other.ruitl": "(",
    "#Other.ruitl#": "(",
    "Other.ruitl~": "(",
    "._Other.ruitl": "(",
    ".git/A.ruitl": "(",
    "node_modules/x/A.ruitl": "(",
    "demo/ruitl.toml": "",
    "demo/A.ruitl": "(",
  });
  assertEquals((await update(project)).templates, 1);
});

Deno.test("what an interrupted run staged is swept away later", async () => {
  await using project = await compiled({
    ".a.ruitl-tmp": "",
    ".b.ruitl-tmp": "",
  });
  await Deno.utime(project.path(".a.ruitl-tmp"), 1, 1);
  await update(project);
  const left = [...Deno.readDirSync(project.dir)].map((entry) => entry.name);
  assertEquals(left, [".b.ruitl-tmp"]);
});

Deno.test("a mod.ts of ours in a subfolder is kept true", async () => {
  await using project = await tempProject({
    "ui/Button.ruitl": BUTTON,
    "ui/Other.ruitl": OTHER,
    "Page.ruitl": PAGE,
  }, { linked: false });
  await new TemplateTree(project.path("ui")).update();
  await project.remove("ui/Other.ruitl");
  assertEquals((await update(project)).codes, []);
  assertLinks(project, "ui/mod.ts");
  assertStringIncludes(await project.read("ui/mod.ts"), "Button");
});

Deno.test("a name in two files is left out of mod.ts", async () => {
  await using project = await compiled({
    "a/X.ruitl": OTHER,
    "b/X.ruitl": OTHER,
  });
  assertEquals((await update(project)).ambiguous, [
    { name: "Other", paths: ["a/X.ruitl", "b/X.ruitl"] },
  ]);
});

Deno.test("a rename that changes only case leaves one generated file", async () => {
  await using project = await compiled({ "other.ruitl": OTHER });
  await Deno.rename(project.path("other.ruitl"), project.path("Other.ruitl"));
  await update(project);
  assertEquals(Object.keys(contentsOf(project)), [
    "Other.ruitl",
    "Other_ruitl.ts",
    "mod.ts",
  ]);
});

Deno.test("a new optional prop rewrites no caller", async () => {
  await using project = await compiled();
  await project.write({
    "Button.ruitl": BUTTON.replace("string", "string, tone: string?"),
  });
  assertEquals((await update(project)).written, ["Button_ruitl.ts"]);
});

Deno.test("files with conflict markers are generated again", async () => {
  await using project = await compiled();
  const before = contentsOf(project);
  const conflict = (ours: string, theirs: string) =>
    `<<<<<<< HEAD\n${ours}=======\n${theirs}>>>>>>> topic\n`;
  await project.write({
    "Page_ruitl.ts": conflict(
      before["Page_ruitl.ts"],
      before["Other_ruitl.ts"],
    ),
    "Other_ruitl.ts": before["Other_ruitl.ts"] + conflict("a\n", "b\n"),
    "mod.ts": before["mod.ts"] + conflict("a\n", "b\n"),
  });
  assertEquals((await update(project)).codes, []);
  assertEquals(contentsOf(project), before);
});

Deno.test("an edit waits while a template that it reaches has errors", async () => {
  const home = "ruitl Home() { @Page() }";
  await using project = await compiled({ ...SITE, "Home.ruitl": home });
  await project.write({
    "Button.ruitl": "ruitl (",
    "Home.ruitl": home.replace("@", "new @"),
  });
  const { written, held, diagnostics } = await update(project);
  assertEquals([written, held], [[], ["Home.ruitl"]]);
  assert(
    diagnostics.every(({ path }) => path === project.path("Button.ruitl")),
  );
  await project.write({ "Button.ruitl": BUTTON });
  assertEquals((await update(project)).written, ["Home_ruitl.ts"]);
});

Deno.test("mod.ts has the other exports whose names are unique", async () => {
  await using project = await compiled({
    "A.ruitl": `export type Tone = "a"; export const { one, both } = pair();
export function pair() { return { one: 1, both: 2 }; }
const hidden = 1; private ruitl Row() {}
export const Other = hidden;
export const Size = 1; export type Size = 1;`,
    "C.ruitl": "export interface OtherProps {}",
    "B.ruitl": `export const both = 1;\n${OTHER}`,
  });
  const mod = await project.read("mod.ts");
  assertEquals(mod.split("\n").slice(4), [
    'export { Size } from "./A_ruitl.ts";',
    'export { type Tone } from "./A_ruitl.ts";',
    'export { one } from "./A_ruitl.ts";',
    'export { pair } from "./A_ruitl.ts";',
    'export { Other, type OtherProps } from "./B_ruitl.ts";',
    "",
  ]);
  await project.write({ "A.ruitl": "(", "B.ruitl": "(" });
  assertEquals((await update(project)).written, []);
});

Deno.test("after any edits, a living tree agrees with a fresh one and links", async () => {
  const names = ["A", "B", "C"];
  const edit = fc.record({
    file: fc.constantFrom("A.ruitl", "B.ruitl", "ui/C.ruitl"),
    component: fc.constantFrom(...names),
    calls: fc.subarray(names, { maxLength: 1 }),
    state: fc.constantFrom("good", "good", "good", "broken", "removed"),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 4 }), async (edits) => {
      await using living = await tempProject({}, { linked: false });
      await using fresh = await tempProject({}, { linked: false });
      const tree = new TemplateTree(living.dir);
      for (const { file, component, calls, state } of edits) {
        const body = calls.map((name) => `@${name}()`).join("");
        const end = state === "broken" ? "</b>" : "</p>";
        for (const project of [living, fresh]) {
          await project.write({
            [file]: `ruitl ${component}() { <p>${body}${end} }`,
          });
          if (state === "removed") await project.remove(file);
        }
        const { written, codes } = await update(living, tree);
        assertEquals(codes, (await update(fresh)).codes);
        assertEquals(contentsOf(living), contentsOf(fresh));
        for (const name of written) assertLinks(living, name);
        if (await living.exists("mod.ts")) assertLinks(living, "mod.ts");
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});
