import { assertEquals } from "@std/assert";
import { expansionsAt } from "./emmet.ts";

/** The snippets offered at the `|`. */
function offered(line: string): string[] {
  return expansionsAt(line.replace("|", ""), line.indexOf("|"), {}).map((
    { snippet },
  ) => snippet);
}

Deno.test("Emmet expands an abbreviation", () => {
  for (const before of ["  ", "  <p>", "  <a href={b}> ", "  if a { "]) {
    assertEquals(
      offered(`${before}b.c{d}|`),
      ['<b class="c">d</b>'],
      before,
    );
  }
});

Deno.test("Emmet does not take a value for an abbreviation", () => {
  for (const line of ["  {order.|}", "  <p>{label.text}|</p>"]) {
    assertEquals(offered(line), [], line);
  }
});
