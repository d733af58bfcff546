// Generated files are committed, so edits on two branches must merge in git.
import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { compileFiles } from "../compiler/test_support.ts";
import { programPath, run, tempProject, testWith } from "./support/mod.ts";

const PAGE = `ruitl Page(title: string, items: string[], href: string?) {
  <header>
    <h1>{title}</h1>
  </header>
  <main>
    for item in items {
      @Item(text: item)
    }
    if href {
      <a href={href}>More</a>
    }
  </main>
  <footer>
    <p>{items.length} in all</p>
  </footer>
}
`;
const ITEM = "ruitl Item(text: string) {\n  <p>{text}</p>\n}\n";

/** A repository whose first commit has the templates and their generated files. */
async function repository() {
  const project = await tempProject({
    "templates/Page.ruitl": PAGE,
    "templates/Item.ruitl": ITEM,
  });
  const git = (...args: string[]) =>
    run(programPath("git"), [
      ...["-c", "user.name=Test", "-c", "user.email=test@example.com"],
      ...["-c", "commit.gpgsign=false", "-c", "merge.conflictStyle=diff3"],
      ...args,
    ], { cwd: project.dir });
  const commit = async (branch: string, files: Record<string, string>) => {
    await git("checkout", "-b", branch, ...branch === "base" ? [] : ["base"]);
    await project.write(files);
    assertEquals((await project.ruitl(["compile"])).code, 0);
    await git("add", ".");
    assertEquals((await git("commit", "-m", branch)).code, 0);
  };
  await git("init");
  await commit("base", {});
  return Object.assign(project, { git, commit });
}

testWith(
  "git",
  "edits at two ends of a template merge, and are fresh",
  async () => {
    await using repo = await repository();
    await repo.commit("top", {
      "templates/Page.ruitl": PAGE.replace(
        "</h1>\n",
        "</h1>\n    <p class={title}>Hello, {title}</p>\n",
      ),
    });
    const { stdout } = await repo.git("diff", "--numstat", "base");
    const changed = stdout.trim().split("\n").map((line) => line.split("\t"));
    assertEquals(changed.map(([, , path]) => path), [
      "templates/Page.ruitl",
      "templates/Page_ruitl.ts",
    ]);
    assert(Number(changed[1][0]) + Number(changed[1][1]) <= 12, stdout);

    await repo.commit("bottom", {
      "templates/Page.ruitl": PAGE.replace(
        "all</p>\n",
        "all</p>\n    <small>{href}</small>\n",
      ),
      "templates/Item.ruitl": ITEM.replace("string", "string, tone: string?"),
      "templates/Alert.ruitl": "ruitl Alert() { <b>!</b> }\n",
    });
    await repo.commit("third", {
      "templates/Tag.ruitl":
        "export const MAX = 3;\nruitl Tag() { <i>#</i> }\n",
    });
    for (const branch of ["top", "bottom"]) {
      const merged = await repo.git("merge", "--no-edit", branch);
      assertEquals(merged.code, 0, merged.stdout);
    }
    const { code, stderr } = await repo.ruitl(["compile", "--check"]);
    assertEquals({ code, stderr }, { code: 0, stderr: "" });
  },
);

testWith("git", "compile resolves conflicts in generated files", async () => {
  await using repo = await repository();
  for (const name of ["One", "Other"]) {
    await repo.commit(name, {
      "templates/New.ruitl": `ruitl New() { ${name} }\n`,
      [`templates/${name}.ruitl`]: `ruitl ${name}() { <hr> }\n`,
    });
  }
  assertEquals((await repo.git("merge", "One")).code, 1);
  for (const name of ["New_ruitl.ts", "mod.ts"]) {
    assert((await repo.read(`templates/${name}`)).includes("<<<<<<<"));
  }
  await repo.git("checkout", "--ours", "templates/New.ruitl");
  assertEquals((await repo.ruitl(["compile"])).stderr, "");
  assertEquals((await repo.deno(["check", "-q", "templates/mod.ts"])).code, 0);
});

testWith("git", "edits merge in templates that repeat themselves", async () => {
  await using project = await tempProject({});
  const line = fc.constantFrom(
    "<p>{name}</p>",
    "<h2>Title</h2>",
    "if name { <b>x</b> }",
    "<a href={name} {...{ name }}>a</a>",
    "@Page(name)",
  );
  const code = (lines: string[]) =>
    compileFiles({
      "Page.ruitl": `ruitl Page(name: string) {\n<main>\n${
        lines.join("\n")
      }\n<p>{name}</p></main>\n}`,
    }).get("Page.ruitl")!.code;
  const middle = ["<hr id={1}>", "<p>{2}</p>", "<p>{3}</p>", "<hr id={4}>"];
  const half = fc.array(line, { minLength: 4, maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(
      half,
      half,
      line,
      line,
      async (first, second, top, bottom) => {
        const base = [...first, ...middle, ...second];
        await project.write({
          base: code(base),
          ours: code([top, ...base]),
          theirs: code([...base, bottom]),
        });
        const { stdout } = await run(programPath("git"), [
          "merge-file",
          "-p",
          "ours",
          "base",
          "theirs",
        ], { cwd: project.dir });
        assertEquals(stdout, code([top, ...base, bottom]));
      },
    ),
    { seed: 1, numRuns: 40 },
  );
});
