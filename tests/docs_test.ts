// Compiles and runs the examples of README.md and docs/. For some pages only:
//
//     deno test -A tests/docs_test.ts -- docs/guides/testing.md
//
// Each page is a small project with a `templates/` folder.
//
// - A `ruitl` block must compile with no message and pass `deno check`. It is a
//   whole file if it has a top-level declaration, and otherwise part of a body.
// - A `ts` block is type-checked and run, with the tests that it declares. A
//   server gets a free port and one `GET /`, which must not give a 5xx.
// - A first line such as `// templates/Card.ruitl` or `// models.ts` names the
//   block's file, so that the page's other blocks can import it.
// - An `html` block that comes next, with no heading between, is the real output:
//   of the part of a body, of the file's last component, or of what a `ts` block
//   logs or serves (there, a `text` block is too). A line break with its
//   indentation stands for any white space, or none.
// - `<!-- given CODE -->` hides top-level code that goes before the next block.
//   When CODE starts with a file's name, it is a hidden file of the page instead.
// - `<!-- render Card({ title: "Hi" }) -->`, before an `html` block, is the call
//   to show. The page's components, `html` and `ComponentContext` are in scope.
// - A word after the language changes the check:
//     error       the compiler must complain; a `text` block next has its frames
//     type-error  `deno check` must fail
//     no-run      a `ts` block is only type-checked
//     ignore      the block is left alone
import { assertEquals, fail } from "@std/assert";
import { join } from "@std/path";
import { checkPages } from "./support/docs/check.ts";
import { listedExports, publicExports } from "./support/docs/exports.ts";
import { brokenLinks } from "./support/docs/links.ts";
import { CHECKOUT } from "./support/mod.ts";

function allPages() {
  return ["README.md", ...pagesIn("docs").sort()];
}

function pagesIn(folder: string): string[] {
  return [...Deno.readDirSync(join(CHECKOUT, folder))].flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory) return pagesIn(path);
    return path.endsWith(".md") ? [path] : [];
  });
}

Deno.test("relative links lead to a file, and to a heading that it has", () => {
  const examples = ["", "conduit/", "ui/"].map((it) =>
    `examples/${it}README.md`
  );
  const pages = [...allPages(), ...examples];
  const broken = pages.flatMap((page) =>
    brokenLinks(join(CHECKOUT, page))
      .map(({ line, message }) => `${page}:${line}: ${message}`)
  );
  assertEquals(broken, []);
});

Deno.test("the index lists every page", () => {
  const index = Deno.readTextFileSync(join(CHECKOUT, "docs/README.md"));
  const missing = pagesIn("docs").map((page) => page.slice("docs/".length))
    .filter((page) => page !== "README.md" && !index.includes(`](${page})`));
  assertEquals(missing, []);
});

Deno.test(
  "the index of exports has every export, and no other",
  async () => {
    const page = join(CHECKOUT, "docs/reference/exports.md");
    const listed = listedExports(Deno.readTextFileSync(page));
    assertEquals(listed, await publicExports());
  },
);

Deno.test("the manual's examples work", async (t) => {
  const chosen = Deno.args.filter((arg) => arg.endsWith(".md"));
  // The tutorial's files replace one another. tutorial_test.ts follows it.
  const pages = (chosen.length > 0 ? chosen : allPages())
    .filter((page) => page !== "docs/tutorial.md");
  const problems = await checkPages(
    pages.map((page) => Deno.readTextFileSync(join(CHECKOUT, page))),
  );
  for (const [i, page] of pages.entries()) {
    await t.step(page, () => {
      const report = problems[i]
        .map(({ line, message }) => `\n\n${page}:${line}\n${message}`);
      if (report.length > 0) fail(report.join(""));
    });
  }
});
