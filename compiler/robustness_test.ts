import { assert, assertEquals } from "@std/assert";
import { tsPlugin } from "@sveltejs/acorn-typescript";
import { Parser } from "acorn";
import * as fc from "fast-check";
import { runs } from "../tests/support/runs.ts";
import {
  hasErrors,
  MAX_SOURCE_BYTES,
  parse,
  printAst,
  renderDiagnostic,
} from "./mod.ts";
import { compileFiles, importPage, readFixtures } from "./test_support.ts";

const TypeScript = Parser.extend(tsPlugin());
const sources = readFixtures().map(({ files }) => files["Page.ruitl"]);

/** Runs every phase, and checks what must hold for any text at all. */
function survives(text: string) {
  const { code, diagnostics } = compileFiles({ "Page.ruitl": text }).get(
    "Page.ruitl",
  )!;
  printAst(parse(text));
  for (const diagnostic of diagnostics) {
    const { start, end } = diagnostic.span;
    assert(0 <= start && start <= end && end <= text.length, `${start}-${end}`);
    renderDiagnostic(diagnostic, { path: "Page.ruitl", text });
    for (const { edits, title } of diagnostic.fixes ?? []) {
      const offsets = edits.toSorted((a, b) => a.span.start - b.span.start)
        .flatMap(({ span }) => [span.start, span.end]);
      const inOrder = [0, ...offsets, text.length];
      assertEquals(inOrder, inOrder.toSorted((a, b) => a - b), title);
    }
  }
  // Explaining a syntax error never excuses it.
  if (parse(text).diagnostics.length > 0) assert(hasErrors(diagnostics));
  if (hasErrors(diagnostics)) return;
  TypeScript.parse(code, { ecmaVersion: "latest", sourceType: "module" });
}

const PIECES = [
  ..."{}()<>[]\"'`/\\@!?:;,=&|$\n\t 😀\ud800\u2028",
  ...`if else for in match => await pending catch const slot fragment ruitl component
    props import where private ruitl{ ruitl:xml ruitl:verbatim ruitl:once Some( </ /> <!-- /* */ // \${ <p> </p> <pre> <script> @Page( ...`
    .split(/\s+/).map((word) => /^\w+$/.test(word) ? ` ${word} ` : word),
];

Deno.test("a mutated template gives a tree or diagnostics, never a throw", async () => {
  const mutation = fc.tuple(
    fc.noBias(fc.nat()),
    fc.nat(6),
    fc.constantFrom("", ...PIECES),
  );
  await fc.assert(
    fc.property(
      fc.constantFrom(...sources),
      fc.array(mutation, { minLength: 1, maxLength: 4 }),
      (text, mutations) => {
        for (const [place, removed, inserted] of mutations) {
          const at = place % (text.length + 1);
          text = text.slice(0, at) + inserted + text.slice(at + removed);
        }
        survives(text);
      },
    ),
    { seed: 1, numRuns: runs(3000) },
  );
});

Deno.test("so does a template that is cut short", async () => {
  await fc.assert(
    fc.property(
      fc.constantFrom(...sources),
      fc.noBias(fc.nat()),
      (text, place) => {
        survives(text.slice(0, place % text.length));
      },
    ),
    { seed: 2, numRuns: runs(2000) },
  );
});

const codesOf = (body: string) =>
  compileFiles({ "Page.ruitl": `ruitl Page() { ${body} }` }).get("Page.ruitl")!
    .diagnostics.map(({ code }) => code);

Deno.test("nesting beyond the limit is one error, whatever nests", () => {
  for (const depth of [501, 100_000]) {
    for (
      const body of [
        "<div>".repeat(depth),
        "if a { ".repeat(depth),
        "@Page() { ".repeat(depth),
        "match a { _ => { ".repeat(depth),
        `{${"if a { ".repeat(depth)}}`,
        `{${"(".repeat(depth)}a${")".repeat(depth)}}`,
        `{a${".b".repeat(depth)}}`,
        `{${"a ? (b) : ".repeat(depth)}c}`,
        `<style ruitl:scoped>${"a{".repeat(depth)}${"}".repeat(depth)}</style>`,
      ]
    ) assertEquals(codesOf(body), ["too-deep"], body.slice(0, 30));
  }
});

Deno.test("nesting just within the limit compiles and renders", async () => {
  const html = `${"<i>".repeat(499)}a${"</i>".repeat(499)}`;
  const blocks = `${"if true { ".repeat(499)}b${" }".repeat(499)}`;
  const { Page } = await importPage(`ruitl Page() { ${html}${blocks} }`);
  assertEquals(Page().render(), `${html}b`);
});

Deno.test("calls and waits nest as deep as blocks do", async () => {
  const box = "ruitl Box() { {children} }\n";
  for (const open of ["@Box() { ", "await _ = 1 { "]) {
    const nested = (depth: number) =>
      `${box}ruitl Page() { ${open.repeat(depth)}a${" }".repeat(depth)} }`;
    const compiled = compileFiles({ "Page.ruitl": nested(499) });
    assertEquals(compiled.get("Page.ruitl")?.diagnostics, []);
    const { Page } = await importPage(nested(200));
    assertEquals(await Page().renderAsync(), "a");
  }
});

Deno.test("thousands of arms compile and render", async () => {
  const numbers = Array.from({ length: 5000 }, (_, i) => i);
  const ifs = numbers.map((i) => `if n === ${i} { if ${i}, }`).join(" else ");
  const arms = numbers.map((i) => `${i} => "arm ${i}"`).join("\n");
  const { Page } = await importPage(
    `ruitl Page(n: number) { ${ifs} else { none, }match n + 0 { ${arms}\n_ => "none" } }`,
  );
  assertEquals(Page({ n: 4321 }).render(), "if 4321,arm 4321");
  assertEquals(Page({ n: -1 }).render(), "none,none");
});

Deno.test("a text beyond the size limit is one error", () => {
  assertEquals(codesOf("a".repeat(MAX_SOURCE_BYTES)), ["file-too-large"]);
});
