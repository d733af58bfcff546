/**
 * Runs every sample under `fixtures/`. To add a test, add `name.ruitl` with a
 * `Page` component, or a folder with a `Page.ruitl`. It may export `input` and
 * `options`, functions that give the props and the render's options.
 *
 * `name.snap` holds its diagnostics, and then its HTML or what it throws.
 * `UPDATE_SNAPSHOTS=1` writes that file; read it before you commit it.
 */
import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import { assertSnapshot } from "../tests/support/snapshot.ts";
import { decodeSource, encodeSource } from "./mod.ts";
import {
  compileFiles,
  type Files,
  type Fixture,
  framesOf,
  importPage,
  readFixtures,
  writeCompiled,
} from "./test_support.ts";

const fixtures = readFixtures();
const isSound = ({ files }: Fixture) =>
  framesOf(files).every((frame) => frame.startsWith("warning"));

async function outcomeOf(files: Files) {
  const { Page, input = () => ({}), options = () => ({}) } = await importPage(
    files,
  );
  let html;
  try {
    html = await Page(input()).renderAsync(options());
  } catch (error) {
    return `throws ${error}`;
  }
  if (!/\} pending \{/.test(files["Page.ruitl"])) {
    assertEquals(await Page(input()).toResponse(options()).text(), html);
  }
  return html;
}

for (const fixture of fixtures) {
  // A fixture that fails part-way leaves its own timers running.
  Deno.test(
    fixture.name,
    { sanitizeOps: false, sanitizeResources: false },
    async () => {
      const parts = framesOf(fixture.files);
      if (isSound(fixture)) parts.push(await outcomeOf(fixture.files));
      await assertSnapshot(`${parts.join("\n\n")}\n`, fixture.snapshot);
    },
  );
}

Deno.test("the code of every sound fixture passes deno check, lint and fmt", {
  // `deno task test:quick` may start no other program.
  ignore: Deno.permissions.querySync({ name: "run" }).state !== "granted",
}, async () => {
  const folder = await Deno.makeTempDir({ prefix: "ruitl-" });
  const config = join(import.meta.dirname!, "..", "deno.json");
  try {
    const modules = fixtures.filter(isSound).flatMap(({ name, files }) => {
      writeCompiled(join(folder, name), files);
      return name.startsWith("untyped/")
        ? []
        : join(folder, name, "Page_ruitl.ts");
    });
    for (
      const args of [["check", "--config", config], ["lint"], [
        "fmt",
        "--check",
      ]]
    ) {
      const { success, stderr } = await new Deno.Command(Deno.execPath(), {
        args: [...args, "-q", ...modules],
        cwd: folder,
        env: { NO_COLOR: "1" },
      }).output();
      assertEquals(success, true, new TextDecoder().decode(stderr));
    }
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
});

Deno.test("however a fixture is saved, it gives the same code and diagnostics", () => {
  for (const { name, files } of fixtures) {
    const expected = compileFiles(files);
    for (
      const encoding of ["utf-8", "utf-8-bom", "utf-16le", "utf-16be"] as const
    ) {
      const lineEnd = encoding === "utf-8-bom" ? "\r" : "\r\n";
      const saved = Object.entries(files).map(([path, text]) => [
        path,
        decodeSource(encodeSource(text, { encoding, lineEnd })).text,
      ]);
      assertEquals(
        compileFiles(Object.fromEntries(saved)),
        expected,
        `${name} in ${encoding}`,
      );
    }
  }
});

Deno.test("every copy mapping has the same text on both sides", () => {
  for (const { name, files } of fixtures) {
    for (const [path, { code, mappings }] of compileFiles(files)) {
      for (
        const { source, generated } of mappings.filter(({ role }) =>
          role === "copy"
        )
      ) {
        assertEquals(
          code.slice(generated.start, generated.end),
          files[path].slice(source.start, source.end),
          name,
        );
      }
    }
  }
});
