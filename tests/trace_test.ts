// An error at run time is shown at its line of the template.
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { tempProject } from "./support/mod.ts";

const TEMPLATES = {
  "templates/ui é/Card.ruitl": `function fail(why: string): string {
  throw new Error(why);
}

ruitl Card(user: any, size: number = 1 where size > 0) {
  <h2>😀 {user.name.first}</h2>
  <p>{user.bio}</p>
  <p>{user.bio}</p>
  <a title={user.title}>{user.helper && fail("gone")}</a>
  <style ruitl:scoped>h2, p, a { margin: 0 }</style>
}
`,
  "templates/Page.ruitl": `ruitl Page(user: any, size: number?) {
  <main>
    @Card(user, size)
  </main>
}

ruitl Late(data: Promise<any>) {
  await value = data {
    <p>{value.deep.er}</p>
  }
}
`,
  "show.ts": `import { formatRenderError } from "@ruitl/cli/mod";
import { Late, Page } from "./templates/mod.ts";
const name = { first: "Ada" };
let reads = 0;
const pages = [
  () => Page({ user: {} }),
  () => Page({ user: { name, get bio() { if (reads++) throw Error("second"); } } }),
  () => Page({ user: { name, title: Object.create(null) } }),
  () => Page({ user: { name, helper: true } }),
  () => Page({ user: { name }, size: 0 }),
  () => Late({ data: Promise.resolve({}) }),
  () => { throw new RangeError("not ours"); },
];
const shown = [];
for (const page of pages) {
  try { await page().renderAsync(); } catch (error) { shown.push(formatRenderError(error)); }
}
console.log(JSON.stringify(shown));
`,
};

const placeIn = (text: string) => /--> templates\/(.*)/.exec(text)?.[1];

Deno.test("formatRenderError shows the line that failed", async (t) => {
  await using project = await tempProject(TEMPLATES);
  assertEquals((await project.ruitl(["compile"])).stderr, "");
  const show = async (...flags: string[]): Promise<string[]> => {
    const { stdout, stderr } = await project.deno([
      "run",
      "-q",
      ...flags,
      "show.ts",
    ]);
    assertEquals(stderr, "");
    return JSON.parse(stdout);
  };

  await t.step("in an expression, a guard, a function and a wait", async () => {
    const shown = await show("-R=.");
    assertEquals(shown.map(placeIn), [
      "ui é/Card.ruitl:6:21",
      "ui é/Card.ruitl:8:12",
      "ui é/Card.ruitl:9:13",
      "ui é/Card.ruitl:2:9",
      "Page.ruitl:3:6",
      "Page.ruitl:9:20",
      undefined,
    ]);
    assertStringIncludes(shown[0], "6 |   <h2>😀 {user.name.first}</h2>");
    assertMatch(
      shown[0],
      /= note: in Card \(ui é.Card.ruitl\)\n +in Page \(Page.ruitl\)$/,
    );
    assertStringIncludes(shown[6], "RangeError: not ours\n    at ");
  });

  await t.step("after the template has been edited", async () => {
    const path = "templates/ui é/Card.ruitl";
    await project.write({
      [path]: TEMPLATES[path].replace("<h2>", "<hr>\r\n  <h2>")
        .replace("user.title", "user.other"),
    });
    const [moved, , edited] = (await show("-R=.")).map(placeIn);
    assertEquals(moved, "ui é/Card.ruitl:7:21");
    assertEquals(edited, "ui é/Card.ruitl:10:13");
  });

  await t.step("without permission to read", async () => {
    const [shown] = await show();
    assertEquals(placeIn(shown), undefined);
    assertStringIncludes(shown, "Card (ui é/Card.ruitl)");
  });
});

Deno.test("the test helpers and build show it too", async () => {
  await using project = await tempProject({
    ...TEMPLATES,
    "ruitl.toml":
      '[[routes]]\npath = "/"\ncomponent = "Page"\nprops_file = "p.json"',
    "p.json": '{ "user": {} }',
    "a_test.ts":
      `import { assertRendersTo, ComponentTestHarness } from "@ruitl/testing";
import { Late, Page } from "./templates/mod.ts";
Deno.test("a", () => assertRendersTo(Page({ user: {} }), ""));
Deno.test("b", async () => {
  await new ComponentTestHarness(Late).renderStringAsync({ data: Promise.resolve({}) });
});`,
  });
  const built = await project.ruitl(["build"]);
  assertEquals(placeIn(built.stderr), "ui é/Card.ruitl:6:21");
  const { stdout } = await project.deno(["test", "-R=.", "--no-check"]);
  assertStringIncludes(stdout, "6 |   <h2>😀 {user.name.first}</h2>");
  assertStringIncludes(stdout, "9 |     <p>{value.deep.er}</p>");
});
