/** Grades the compiler on the corpus of slips. `slips/grade.ts` has the rules. */
import { assert, assertEquals } from "@std/assert";
import { grade, readSlips } from "./slips/grade.ts";

const folder = new URL("slips/", import.meta.url);
const corpus = [...Deno.readDirSync(folder)].map(({ name }) => name)
  .filter((name) => name.endsWith(".txt")).sort()
  .map((name) => ({ name, slips: readSlips(new URL(name, folder)) }));

for (const { name, slips } of corpus) {
  Deno.test(`slips: ${name}`, async () => {
    const failures: string[] = [];
    for (const slip of slips) {
      const fault = await grade(slip);
      if (fault) failures.push(`${slip.written}\n--- ${fault}`);
    }
    assert(failures.length === 0, `\n${failures.join("\n\n")}`);
  });
}

Deno.test("no case is in the corpus twice", () => {
  const sources = corpus.flatMap(({ slips }) =>
    slips.map(({ source }) => source)
  );
  assertEquals(sources.filter((one, i) => sources.indexOf(one) !== i), []);
});
