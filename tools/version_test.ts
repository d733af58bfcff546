import { assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import root from "../deno.json" with { type: "json" };
import { CHECKOUT, LINKED_CONFIG, tempProject } from "../tests/support/mod.ts";
import { readManifests } from "./manifests.ts";

const versionsIn = (folder: string) =>
  new Set(readManifests(folder).flatMap(({ versions }) => versions));

Deno.test("every manifest has the same version", () => {
  assertEquals(versionsIn(CHECKOUT), new Set([root.version]));
});

Deno.test("one command sets the version everywhere, and nothing else", async () => {
  const tools = ["version", "manifests", "checkout"].map((it) =>
    `tools/${it}.ts`
  );
  const names = [...readManifests(CHECKOUT).map(({ file }) => file), ...tools];
  const files = Object.fromEntries(
    names.map((it) => [it, Deno.readTextFileSync(join(CHECKOUT, it))]),
  );
  await using project = await tempProject({
    ...files,
    "run/deno.json": JSON.stringify({ ...LINKED_CONFIG, workspace: [] }),
  });
  const version = (...args: string[]) =>
    project.deno(["run", "-qA", "-c", "run/deno.json", tools[0], ...args]);

  for (const wrong of [[], ["1.2"], ["01.2.3"], ["1.2.3", "1.2.4"]]) {
    assertEquals((await version(...wrong)).code, 2);
  }
  const { code, stderr } = await version("--check", "v7.8.9-rc.1");
  assertEquals(code, 1);
  assertStringIncludes(stderr, `Cargo.lock has version ${root.version}, not`);

  await version("7.8.9-rc.1");
  assertEquals(versionsIn(project.dir), new Set(["7.8.9-rc.1"]));
  assertEquals((await version("--check", "v7.8.9-rc.1")).code, 0);
  assertStringIncludes(
    await project.read("deno.json"),
    '"jsr:@ruitl/compiler@7.8.9-rc.1"',
  );
  for (const name of names) {
    const text = await project.read(name);
    assertEquals(text.replaceAll("7.8.9-rc.1", root.version), files[name]);
  }
});
