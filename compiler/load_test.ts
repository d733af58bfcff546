import { assertEquals } from "@std/assert";
import { compile, ComponentIndex, parse, parseAsync, printAst } from "./mod.ts";
import { ALL_PLUGINS } from "./plugins.ts";
import type { Template } from "./syntax/ast.ts";
import { readFixtures } from "./test_support.ts";

function resultOf(template: Template) {
  const compiled = compile(template, "Page.ruitl", new ComponentIndex());
  return { tree: printAst(template), ...compiled };
}

async function assertSameAsEager(text: string) {
  const eager = parse(text, ALL_PLUGINS);
  assertEquals(resultOf(await parseAsync(text)), resultOf(eager), text);
}

Deno.test("loading plugins on demand changes no fixture's result", async () => {
  for (const { files } of readFixtures()) {
    for (const [path, text] of Object.entries(files)) {
      if (path.endsWith(".ruitl")) await assertSameAsEager(text);
    }
  }
});

Deno.test("Rust loads the translator wherever it stands", async () => {
  for (
    const text of [
      "ruitl A(n: number) { {n.to_string()} }",
      'ruitl A(n: number) { {format!("{}", n)} }',
      "ruitl A(n: number) { for i in 0..n { {i} } }",
      "ruitl A(n: number) { if &n == &1 { one } }",
      "ruitl A(m: M) { for (k, v) in m { {k} } }",
      "ruitl A(items: &[string]) {}",
      "ruitl A(pair: (string, number)) {}",
      "ruitl A(s: S) { match s { S::On => { on } } }",
    ]
  ) {
    const { diagnostics } = resultOf(await parseAsync(text));
    assertEquals(diagnostics[0]?.code.slice(0, 5), "rust-", text);
    await assertSameAsEager(text);
  }
});

Deno.test("prose and sound TypeScript need no plugin", () => {
  const { missingPlugins } = parse(`ruitl A(a: boolean, b: number[]) {
    <p>Some say None. Ok, for example
      if you like it, match this</p>
    {a && [1, ...b].join()}
  }`);
  assertEquals(missingPlugins, []);
});
