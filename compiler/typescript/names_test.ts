import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { runs } from "../../tests/support/runs.ts";
import { importPage } from "../test_support.ts";
import { expressionOf, namesIn } from "./mod.ts";

const namesOf = (source: string) => namesIn(expressionOf(source)!);

Deno.test("a variable is bound only in its own scope", () => {
  for (
    const [source, free] of [
      ["() => { { const a = 1; } return a; }", "a"],
      ["() => { { var a = 1; } return a; }", ""],
      ["() => { try {} catch (a) {} return a; }", "a"],
      ["() => { for (const a of b) a; return a; }", "b a"],
      ["() => { switch (a) { case 1: let a; } }", "a"],
      ["() => { { function a() {} } return a; }", "a"],
      ["(b = a) => { var a; }", "a"],
      ["() => { const b = class a {}; return a; }", "a"],
      ["() => { let b: (a: number) => void; return a; }", "a"],
      ["() => { let b: typeof a; }", "a"],
      ["() => { enum E { a, b = a } return [E, a]; }", "a"],
      ["() => { a: for (;;) break a; }", ""],
      ["class { static { var a; } b = a; }", "a"],
      ["class { constructor(public a: number) { a; } }", ""],
    ]
  ) {
    const found = namesOf(source).values.map(({ name }) => name);
    assertEquals(found.join(" "), free, source);
  }
});

Deno.test("a type is bound only in its own scope", () => {
  for (
    const [source, free] of [
      ["[<T,>(a: T) => a, b as T]", "T"],
      ["() => { type A = B; let a: A; }", "B"],
      ["a as { [K in L]: K }", "L"],
      ["a as (B extends C<infer D> ? D : never)", "B C"],
    ]
  ) {
    const found = namesOf(source).types.map(({ name }) => name.name);
    assertEquals(found.sort().join(" "), free, source);
  }
});

// Each program declares and reads three names, which are also props. `say`
// records what a read gives. Where the compiler takes a prop for unread, the
// generated code reads a global, or throws.
const name = fc.constantFrom("a", "name", "status");
const tuple = fc.tuple;
const { statements } = fc.letrec<Record<string, string>>((tie) => {
  const body = tie("statements");
  const form = (write: (name: string, one: string, other: string) => string) =>
    tuple(name, body, body).map((parts) => write(...parts));
  return {
    statements: fc.array(tie("statement"), { maxLength: 2 })
      .map((list) => list.join(" ")),
    statement: fc.oneof(
      { maxDepth: 3 },
      name.map((x) => `say(${x});`),
      name.map((x) => `say({ ${x} }.${x});`),
      name.map((x) => `say(MARKUP(${x}));`),
      form((x, p, q) => `{ const ${x} = "const"; ${p} } ${q}`),
      form((x, p, q) => `{ let [{ ${x} = "pattern" }] = [{}]; ${p} } ${q}`),
      form((x, p, q) => `{ ${p} function ${x}() {} } ${q}`),
      form((x, p, q) => `{ class ${x} {} ${p} } ${q}`),
      form((x, p, q) => `try { throw "caught"; } catch (${x}) { ${p} } ${q}`),
      form((x, p, q) => `for (const ${x} of ["of"]) { ${p} } ${q}`),
      form((x, p, q) => `for (const ${x} in { key: 1 }) { ${p} } ${q}`),
      form((x, p, q) => `for (let ${x} = 0; ${x} < 1; ${x}++) { ${p} } ${q}`),
      form((x, p) => `switch (say(${x})) { default: let ${x} = "case"; ${p} }`),
      form((x, p, q) => `(() => { ${p} { var ${x} = "var"; } })(); ${q}`),
      form((x, p) => `((v = say(${x})) => { var ${x} = "body"; ${p} })();`),
      form((x, p, q) => `((${x}) => { ${p} })("parameter"); ${q}`),
      form((x, p, q) => `(function ${x}() { ${p} })(); ${q}`),
      form((x, p, q) => `(class ${x} { static { ${p} } }); ${q}`),
      form((x, p, q) => `({ ${x}() { ${p} } }).${x}(); ${q}`),
    ),
  };
});

Deno.test("a template's code does what the same JavaScript does", async () => {
  const programs = await fc.sample(statements, {
    seed: 20,
    numRuns: runs(400),
  });
  const components = programs.map((program, i) => {
    const code = program.replace(/MARKUP\((\w+)\)/g, "ruitl { {show($1)} }");
    return `ruitl P${i}(a: string, name: string, status: string, say: Function) {
      {(() => { ${code} })()}
    }`;
  });
  const show = (value: unknown) =>
    typeof value === "function" ? "function" : String(value);
  const module = await importPage(
    `const show = ${show};\n${components.join("\n")}`,
  );
  const props = { a: "A", name: "Name", status: "Status" };
  programs.forEach((program, i) => {
    const [expected, actual]: string[][] = [[], []];
    new Function(
      "{ a, name, status }, say, MARKUP",
      `return (() => { "use strict"; ${program} })()`,
    )(props, (value: unknown) => expected.push(show(value)), show);
    const say = (value?: { render?(): string }) =>
      actual.push(value?.render?.() ?? show(value));
    module[`P${i}`]({ ...props, say }).render();
    assertEquals(actual, expected, program);
  });
});
