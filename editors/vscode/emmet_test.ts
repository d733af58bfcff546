import { assertEquals } from "@std/assert";
import { expansionsAt } from "./emmet.ts";

/** The snippets offered at the `|`. */
function offered(line: string): string[] {
  return expansionsAt(line.replace("|", ""), line.indexOf("|"), {}).map((
    { snippet },
  ) => snippet);
}

Deno.test("Emmet expands an abbreviation where markup can go", () => {
  for (const before of ["  ", "  <p>", "  <a href={b}> ", "  if a { "]) {
    assertEquals(
      offered(`${before}b.c{d}|`),
      ['<b class="c">d</b>'],
      before,
    );
  }
});

Deno.test("Emmet stays out of values, heads, tags and the top level", () => {
  for (
    const line of [
      "  {order.|}",
      "  <p>{label.text|}</p>",
      "  {a > label.text|}",
      "  if label.text|",
      "  @Card(title: label.text|)",
      "  <a class={label.text|}>",
      "  <a form|",
      "form|",
    ]
  ) assertEquals(offered(line), [], line);
});
