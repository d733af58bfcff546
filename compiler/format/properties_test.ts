import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { runs } from "../../tests/support/runs.ts";
import { parse } from "../mod.ts";
import { framesOf, importPage, readFixtures } from "../test_support.ts";
import { format } from "./mod.ts";
import { body, PRELUDE, PROPS } from "./test_support.ts";

const INPUTS = [
  { on: true, n: 1, s: "<s>", xs: ["p", "q"] },
  { on: false, n: 0, s: "", xs: [] },
];

const generated = (await fc.sample(body, { seed: 4, numRuns: runs(600) }))
  .map((markup, i) => `ruitl Page${i}(${PROPS}) {${markup}}\n`);

// Words such as `else` and `let` are errors in some places.
const sound = generated.filter((text) =>
  !framesOf({ "Page.ruitl": PRELUDE + text })
    .some((frame) => frame.startsWith("error"))
);

const fixtures = readFixtures()
  .flatMap(({ files }) => Object.entries(files))
  .filter(([name]) => name.endsWith(".ruitl"))
  .map(([, text]) => text)
  .filter((text) => parse(text).diagnostics.length === 0);

function commentsOf(text: string) {
  return parse(text).comments.map(({ start, end }) =>
    text.slice(start, end).replace(/\s+/g, " ").trim()
  );
}

Deno.test("most generated templates compile", () => {
  assert(sound.length > generated.length * 0.7, `only ${sound.length}`);
});

Deno.test("formatting is accepted, idempotent and keeps every comment", () => {
  for (const text of [...sound, ...fixtures]) {
    const once = format(text);
    assertEquals(once.diagnostics, [], text);
    assertEquals(format(once.text), once, text);
    assertEquals(commentsOf(once.text), commentsOf(text), text);
  }
});

Deno.test("formatting keeps the HTML byte for byte", async () => {
  const text = PRELUDE + sound.join("");
  const formatted = format(text);
  assertEquals(formatted.diagnostics, []);
  const before = await importPage(text);
  const after = await importPage(formatted.text);
  for (const source of sound) {
    const name = source.match(/Page\d+/)![0];
    for (const input of INPUTS) {
      assertEquals(
        await after[name](input).renderAsync(),
        await before[name](input).renderAsync(),
        source,
      );
    }
  }
});
