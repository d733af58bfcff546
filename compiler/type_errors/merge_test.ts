/** Tests that a slip which both the compiler and TypeScript notice is shown once. */
import { assertEquals } from "@std/assert";
import { compile, ComponentIndex, parse } from "../mod.ts";
import { mergeTypeErrors, translateTypeErrors } from "../check.ts";

const template = parse("ruitl Page() { for i in range(3) { {nmae} } }");
const compiled = compile(template, "Page.ruitl", new ComponentIndex());
const errorAt = (source: string, code: number, message: string) => {
  const start = compiled.code.lastIndexOf(source);
  return { code, message, span: { start, end: start + source.length } };
};
const typeErrors = translateTypeErrors(
  [
    errorAt("range", 2554, "Expected 2 arguments, but got 1."),
    errorAt("nmae", 2304, "Cannot find name 'nmae'."),
  ],
  template,
  compiled,
);

Deno.test("a warning takes the place of the type error inside it", () => {
  const merged = mergeTypeErrors(compiled.diagnostics, typeErrors);
  assertEquals(merged.map(({ severity, code }) => `${severity} ${code}`), [
    "error suspect-expression",
    "error unknown-name",
  ]);
  assertEquals(merged[0].fixes?.[0].edits[0].text, "range(0, 3)");
});

Deno.test("a warning explains nothing in another file", () => {
  assertEquals(
    mergeTypeErrors(
      compiled.diagnostics,
      typeErrors,
      (one) => typeErrors.includes(one) ? "Other.ruitl" : "Page.ruitl",
    ),
    [...compiled.diagnostics, ...typeErrors],
  );
});
