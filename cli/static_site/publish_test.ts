import { assertEquals, assertThrows } from "@std/assert";
import { tempProject } from "../../tests/support/mod.ts";
import { UserError } from "../report/diagnostic.ts";
import { StagingFolder } from "./staging.ts";
import { readFileList } from "./file_list.ts";
import { publish } from "./publish.ts";

function stage(outDir: string, files: Record<string, string>): StagingFolder {
  const staging = new StagingFolder(outDir);
  for (const [file, text] of Object.entries(files)) {
    staging.write(file, new TextEncoder().encode(text));
  }
  return staging;
}

Deno.test("a failure after some files are in place is taken back", async () => {
  await using out = await tempProject({}, { linked: false });
  {
    using first = stage(out.dir, { "a.html": "old", "gone/b.html": "old" });
    publish(first);
  }
  using second = stage(out.dir, {
    "a.html": "new",
    "c/d.html": "new",
    "e.html": "new",
  });
  Deno.removeSync(second.files.get("e.html")!);
  assertThrows(() => publish(second), UserError, "cannot write");
  assertEquals(await out.read("a.html"), "old");
  assertEquals(await out.read("gone/b.html"), "old");
  assertEquals(await out.exists("c"), false);
  assertEquals([...readFileList(out.dir)], ["a.html", "gone/b.html"]);
});
