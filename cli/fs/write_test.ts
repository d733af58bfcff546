import { assert, assertEquals, assertThrows } from "@std/assert";
import { tempProject } from "../../tests/support/mod.ts";
import { UserError } from "../report/diagnostic.ts";
import { stageFile, writeAtomic } from "./write.ts";

const ignore = Deno.build.os === "windows";

Deno.test("keeps a link and the file's mode", { ignore }, async () => {
  await using project = await tempProject({ real: "old" }, { linked: false });
  await Deno.chmod(project.path("real"), 0o664);
  await Deno.symlink("real", project.path("link"));
  writeAtomic(project.path("link"), "new");
  assertEquals(await project.read("real"), "new");
  assertEquals(Deno.statSync(project.path("real")).mode! & 0o777, 0o664);
  assert(Deno.lstatSync(project.path("link")).isSymlink);
});

Deno.test("makes folders, and leaves nothing behind when it fails", async () => {
  await using project = await tempProject({}, { linked: false });
  writeAtomic(project.path("a/b/c"), new Uint8Array([104, 105]));
  assertEquals(await project.read("a/b/c"), "hi");
  assertThrows(
    () => writeAtomic(project.path("a/b"), ""),
    UserError,
    "cannot write",
  );
  assertEquals([...Deno.readDirSync(project.path("a"))].length, 1);
});

Deno.test("a replaced file keeps its owner", { ignore }, async () => {
  await using project = await tempProject({ a: "old" }, { linked: false });
  const path = project.path("a");
  // Anyone else can only show that their own files stay theirs.
  if (Deno.uid() === 0) Deno.chownSync(path, 1234, 5678);
  Deno.chmodSync(path, 0o640);
  const access = () => {
    const { uid, gid, mode } = Deno.statSync(path);
    return { uid, gid, mode };
  };
  const before = access();
  writeAtomic(path, "formatted");
  assertEquals(access(), before);
  stageFile(path, "generated").commit();
  assertEquals([access(), await project.read("a")], [before, "generated"]);
});
