import { assert, assertEquals } from "@std/assert";
import { walk } from "@std/fs";
import { join } from "@std/path";
import { CATALOGUE } from "../compiler/diagnostics/catalogue.ts";
import { CHECKOUT } from "../tests/support/checkout.ts";
import { REFERENCE, reference } from "./diagnostics_doc.ts";

const { commands, ...ofTemplates } = CATALOGUE;
const commandCodes = commands.map(({ code }) => code);
const catalogued = Object.values(ofTemplates).flat().map(({ code }) => code);

async function sourceOf(...folders: string[]) {
  let source = "";
  for (const folder of folders) {
    for await (const { path } of walk(join(CHECKOUT, folder))) {
      if (/(?<!_test)\.ts$/.test(path)) source += await Deno.readTextFile(path);
    }
  }
  return source;
}

const captures = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map(([, first]) => first);

Deno.test("the reference of diagnostics is up to date", async () => {
  const onDisk = (await Deno.readTextFile(REFERENCE)).replaceAll("\r\n", "\n");
  assertEquals(onDisk, reference(), "run `deno task docs`");
});

Deno.test("no code means two things", () => {
  const all = [...catalogued, ...commandCodes];
  assertEquals(all.filter((code, i) => all.indexOf(code) !== i), []);
});

Deno.test("the catalogue has every code that the compiler defines", async () => {
  const defined = captures(
    await sourceOf("compiler"),
    /\bdefine\(\s*"(?:error|warning)",\s*"([^"]+)"/g,
  );
  assertEquals(defined.sort(), catalogued.toSorted());
});

Deno.test("the list of the commands' codes is that of their source", async () => {
  const source = await sourceOf("cli");
  const [actions] = captures(source, /type FileAction =([^;]*);/g);
  assert(actions, "the `cannot-…` codes are made from FileAction");
  const used = new Set([
    ...captures(
      source,
      /(?:\bplain(?:Error|Warning)\(\s*|\bcode(?::| =) )"([a-z-]+)"/g,
    ),
    ...captures(actions, /"(\w+)/g).map((action) => `cannot-${action}`),
  ]);
  assertEquals(
    commandCodes,
    [...used].filter((code) => !catalogued.includes(code)).sort(),
    "edit compiler/diagnostics/commands.ts, and run `deno task docs`",
  );
});
