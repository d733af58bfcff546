import { assert, assertEquals } from "@std/assert";
import { tempProject } from "../../tests/support/mod.ts";
import { TemplateTree, type Update } from "./tree.ts";

const BODIES = [
  "<p>{text}</p>",
  '@C0(text: "é😀")',
  "@C1(txet: text)",
  "<p>{text}</b>",
  '<a href="/u/{text}">@C3(text)</a>',
];

/** More than one batch for each worker, with calls, errors and warnings. */
const templates = (shift: number) =>
  Object.fromEntries(Array.from({ length: 330 }, (_, i) => [
    `part${i % 7}/C${i}.ruitl`,
    `ruitl C${i}(text: string) { ${BODIES[(i + shift * i % 3) % 5]} }`,
  ]));

Deno.test("workers give the same files and diagnostics, in the same order", async () => {
  await using project = await tempProject({}, { linked: false });
  const run = async (update: (tree: TemplateTree) => Promise<Update>) => {
    const tree = new TemplateTree(project.path("templates"));
    const outcomes = [];
    // The second round meets last good outputs, and files that are unchanged.
    for (const shift of [0, 1]) {
      for (const [name, text] of Object.entries(templates(shift))) {
        await project.write({ [`templates/${name}`]: text });
      }
      const result = await update(tree);
      const codes = result.written.map((path) => Deno.readTextFileSync(path));
      outcomes.push({ ...result, codes });
    }
    await project.remove("templates");
    // This empties the cache, so that the next run has all the work to do.
    await tree.update();
    return outcomes;
  };
  const alone = await run((tree) => tree.update({ threads: 1 }));
  assert(alone.every((it) => it.codes.length > 0 && it.diagnostics.length > 0));
  assertEquals(
    await run((tree) => tree.update({ threads: 3 })),
    alone.map((outcome) => ({ ...outcome, workers: 3 })),
  );
});

Deno.test("a small project starts no worker", async () => {
  await using project = await tempProject(templates(0), { linked: false });
  const { workers } = await new TemplateTree(project.dir).update();
  assertEquals(workers, 0);
});
