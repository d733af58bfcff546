// Each folder of `released/` is a project as that release left it, beside the
// page that it gave. Later releases must give the same, before and after they
// compile it.
import { assertEquals } from "@std/assert";
import { copy } from "@std/fs";
import { join } from "@std/path";
import { CHECKOUT, tempProject } from "./support/mod.ts";

const RELEASED = join(CHECKOUT, "tests", "released");

const SHOW = `import { ComponentContext } from "@ruitl/runtime";
  import { Page } from "./views/mod.ts";
  const context = new ComponentContext().withNonce("n");
  console.log(await Page().renderAsync({ context }));
  console.log(await Page().toResponse({ fragment: "late" }).text());`;

for (const { name } of Deno.readDirSync(RELEASED)) {
  Deno.test(`a project from ${name} still works`, async () => {
    await using project = await tempProject({ "show.ts": SHOW });
    for (const part of ["ruitl.toml", "views"]) {
      await copy(join(RELEASED, name, part), project.path(part));
    }
    const page = await Deno.readTextFile(join(RELEASED, name, "page.txt"));
    const assertShows = async (flags = ["--check"]) =>
      assertEquals(await project.deno(["run", "-q", ...flags, "show.ts"]), {
        code: 0,
        stdout: page.replaceAll("\r\n", "\n"),
        stderr: "",
      });

    await assertShows();
    // A change makes even the same release replace its output.
    for (const file of ["views/Page.ruitl", "views/ui/Panel.ruitl"]) {
      await project.write({ [file]: `${await project.read(file)}\n` });
    }
    const { code, stderr } = await project.ruitl(["compile"]);
    assertEquals({ code, stderr }, { code: 0, stderr: "" });
    await assertShows();

    // New code calls the release's, and then the release's calls new code.
    for (const file of ["views/ui/Panel_ruitl.ts", "views/Page_ruitl.ts"]) {
      const fresh = await project.read(file);
      await project.write({
        [file]: await Deno.readTextFile(join(RELEASED, name, file)),
      });
      await assertShows([]);
      await project.write({ [file]: fresh });
    }
  });
}
