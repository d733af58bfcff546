import { assert, assertEquals, assertGreater } from "@std/assert";
import { copy, walk } from "@std/fs";
import { join, relative } from "@std/path";
import { isVoidElement } from "@ruitl/runtime/tables";
import { BLOCK_LEVEL, ENDED_BY } from "../../compiler/html/elements.ts";
import {
  CHECKOUT,
  programPath,
  run,
  runOk,
  tempProject,
  testWith,
} from "../../tests/support/mod.ts";
import { generatedSamples } from "../_generated.ts";
import { repositorySamples, type Sample, validSamples } from "../_templates.ts";
import { assertAgrees } from "./_compare.ts";

const EDITORS = join(CHECKOUT, "editors");
const GRAMMAR = join(EDITORS, "tree-sitter");

/** Each element that may lack its end tag, before each start tag that could end it. */
function omittedEndTags(): Sample[] {
  const later = [
    ...new Set([...BLOCK_LEVEL, "span", "rp", "rt", "img", "wbr"]),
  ];
  return validSamples(
    [...ENDED_BY.keys()].flatMap((open) =>
      later.map((name): [string, string] => {
        const body = `<${open}>a<${name}>b${
          isVoidElement(name) ? "" : `</${name}>`
        }c`;
        return [body, `ruitl A() { ${body} }`];
      })
    ),
  );
}

testWith(["tree-sitter", "cc"], "the tree-sitter grammar", async (t) => {
  await using work = await tempProject({}, { linked: false });
  // The parser is compiled once, for these steps alone.
  const options = {
    cwd: GRAMMAR,
    env: { TREE_SITTER_LIBDIR: work.path("lib") },
  };
  const treeSitter = (...args: string[]) =>
    runOk(programPath("tree-sitter"), args, options);

  async function treesOf(texts: string[]): Promise<string[]> {
    const names = texts.map((_, i) => `${i}.ruitl`);
    await work.write(
      Object.fromEntries(names.map((name, i) => [name, texts[i]])),
    );
    await work.write({
      paths: names.map((name) => work.path(name)).join("\n"),
    });
    const args = ["parse", "--paths", work.path("paths")];
    const { stdout, stderr } = await run(
      programPath("tree-sitter"),
      args,
      options,
    );
    const trees = stdout.split(/^(?=\()/m);
    assertEquals(trees.length, texts.length, stderr);
    return trees;
  }

  async function assertAllAgree(
    samples: Sample[],
    atLeast: number,
  ): Promise<void> {
    assertGreater(samples.length, atLeast);
    const trees = await treesOf(samples.map(({ template }) => template.text));
    samples.forEach(({ template, name }, i) =>
      assertAgrees(trees[i], template, name)
    );
  }

  await t.step("passes its corpus", async () => void await treeSitter("test"));

  await t.step(
    "reads the repository's templates as the compiler does",
    async () => {
      await assertAllAgree(await repositorySamples(), 20);
    },
  );

  await t.step("reads random templates as the compiler does", async () => {
    await assertAllAgree(await generatedSamples(1000), 800);
  });

  await t.step("ends elements where the compiler does", async () => {
    await assertAllAgree(omittedEndTags(), 1000);
  });

  await t.step(
    "gives the same tree for a byte-order mark, CRLF and CR",
    async () => {
      const text =
        "// a\nruitl A() {\n  b\n  // c\n  const d = 1;\n  match d {\n1 => 2\n-1 => 3\n}\n}\n";
      const trees = await treesOf([
        text,
        `\uFEFF${text.replaceAll("\n", "\r\n")}`,
        text.replaceAll("\n", "\r"),
      ]);
      const [plain, ...others] = trees.map((tree) =>
        tree.replace(/\[\d+, \d+\]/g, "")
      );
      assertEquals(others, [plain, plain]);
    },
  );

  await t.step("reads nesting as deep as the compiler allows", async () => {
    const text = `ruitl A() { ${"<b>if a { ".repeat(249)}x${
      "}</b>".repeat(249)
    } }`;
    await assertAllAgree(validSamples([["deep", text]]), 0);
  });

  await t.step(
    "has queries that compile, and that each match something",
    async () => {
      await work.write({
        "page.ruitl":
          "ruitl A(b: C) {\n  <style>d {}</style>\n  if b { <p>{b}</p> }\n}\n",
      });
      const queries = await Array.fromAsync(
        walk(EDITORS, {
          exts: [".scm"],
          includeDirs: false,
          skip: [/[\\/]target$/],
        }),
      );
      assertGreater(queries.length, 7);
      for (const { path } of queries) {
        const { stdout } = await treeSitter(
          "query",
          path,
          work.path("page.ruitl"),
        );
        assert(stdout.includes("capture:"), relative(EDITORS, path));
      }
    },
  );

  await t.step(
    "gives the same tree after edits as from the start",
    async () => {
      // What is between the bars is typed one character at a time.
      for (
        const body of [
          "if a { b }  |else if c { d }|",
          "if a { b } else if c |{ d }|",
          "if a { b } // c\n  |else { d }| <br>",
          "await a = b { c }\n  |catch { d } { e }|",
          "@A()  |{ b }|",
          "|a| if b { c } // d\nconst e = 1; // f\n",
          "<|pre|>\n// a\n</pre>",
        ]
      ) {
        const [before, typed, after] = `ruitl A() { ${body} }`.split("|");
        await work.write({ "edited.ruitl": before + after });
        const edits = [...typed].map((key, i) =>
          `--edits=${before.length + i} 0 ${key}`
        );
        const edited = await treeSitter(
          "parse",
          work.path("edited.ruitl"),
          ...edits,
        );
        assertEquals(
          [edited.stdout],
          await treesOf([before + typed + after]),
          body,
        );
      }
    },
  );

  await t.step("injects TypeScript, JavaScript, CSS and HTML", async () => {
    await work.write({
      "page.ruitl":
        "const a = 1;\nruitl A() { {b}<script>c</script><style>d</style><p>e</p><p ruitl:verbatim>{f}</p> }",
    });
    const query = join(GRAMMAR, "queries", "ruitl", "injections.scm");
    const { stdout } = await treeSitter(
      "query",
      query,
      work.path("page.ruitl"),
    );
    const matches = stdout.matchAll(
      /pattern: (\d)[^]*?injection\.content.*text: `(.*)`/g,
    );
    const languages = (await Deno.readTextFile(query)).match(
      /(?<=injection\.language ")\w+/g,
    )!;
    assertEquals(
      Array.from(
        matches,
        ([, pattern, text]) => `${languages[Number(pattern)]}: ${text}`,
      ),
      [
        "typescript: const a = 1;",
        "typescript: b",
        "javascript: c",
        "css: d",
        "html: {f}",
      ],
    );
  });
});

testWith(
  "tree-sitter",
  "the committed parser is the one that grammar.js generates",
  async () => {
    await using work = await tempProject({}, { linked: false });
    for (const name of ["grammar.js", "tree-sitter.json"]) {
      await copy(join(GRAMMAR, name), work.path(name));
    }
    // ABI 14 is the newest that Neovim before 0.11 loads.
    const args = ["generate", "--abi", "14", "--js-runtime", "native"];
    await runOk(programPath("tree-sitter"), args, { cwd: work.dir });
    for (
      const name of ["src/grammar.json", "src/node-types.json", "src/parser.c"]
    ) {
      const fresh =
        await work.read(name) === await Deno.readTextFile(join(GRAMMAR, name));
      assert(
        fresh,
        `editors/tree-sitter/${name} is stale: run \`deno task grammar\``,
      );
    }
  },
);
