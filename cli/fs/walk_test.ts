import { assertEquals } from "@std/assert";
import { tempProject } from "../../tests/support/mod.ts";
import { findTemplates } from "../project/discover.ts";
import { listFiles } from "./walk.ts";

const ignore = Deno.build.os === "windows";

Deno.test(
  "links are followed once, and loops reported",
  { ignore },
  async () => {
    await using project = await tempProject({ "t/ui/a": "", "shared/b": "" });
    const link = (path: string, to: string) =>
      Deno.symlink(to, project.path(path));
    await link("t/alias", "ui");
    await link("t/shared", "../shared");
    await link("t/twice", "../shared");
    await link("t/ui/up", "..");
    await link("shared/back", "../t");
    const { files, diagnostics } = listFiles(project.path("t"));
    assertEquals(files, ["shared/b", "ui/a"]);
    assertEquals(diagnostics.map(({ code, path }) => [code, path]), [
      ["link-loop", project.path("t/shared/back")],
      ["link-loop", project.path("t/ui/up")],
    ]);
  },
);

Deno.test("operands give each template once, and a line for each mistake", async () => {
  await using project = await tempProject({ "t/A.ruitl": "", "t/b.ts": "" });
  const { files, diagnostics } = findTemplates(
    ["t", "t/A.ruitl", "t/b.ts", "none"].map((name) => project.path(name)),
  );
  assertEquals(files, [project.path("t/A.ruitl")]);
  assertEquals(diagnostics.map((it) => it.code), [
    "not-a-template",
    "cannot-read",
  ]);
});
