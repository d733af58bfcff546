import { assertEquals, assertThrows } from "@std/assert";
import * as $ from "../generated.ts";
import { empty, fragment, raw, RenderError, text } from "../mod.ts";
import { awaited, page, rendered } from "../test_support.ts";

Deno.test("values print by their type", () => {
  const table: [unknown, string][] = [
    [`<a href="x">&'é😀`, "&lt;a href=&quot;x&quot;&gt;&amp;&#39;é😀"],
    [[0, -0, 7, 10, 2147483647, 2147483648], "0071021474836472147483648"],
    [[-1, 1.5, NaN, 1e21], "-11.5NaN1e+21"],
    [[9007199254740993n, true, false], "9007199254740993truefalse"],
    [[null, undefined, "", empty()], ""],
    [new Set(["<", [raw("<br>")]]), "&lt;<br>"],
    [new URL("https://example.com/?a&b"), "https://example.com/?a&amp;b"],
    [{ toString: () => "<b>" }, "&lt;b&gt;"],
    [fragment("a", raw("<br>"), $.range(1, 3), $.range(3, 1)), "a<br>12"],
  ];
  for (const [value, html] of table) {
    assertEquals(rendered(text(value as $.Renderable)), html);
  }
});

Deno.test("a range needs both its ends", () => {
  assertThrows(() => $.range(3, undefined!), RenderError, "range(0, 3)");
});

Deno.test("parsed data cannot pass for Html", () => {
  const forged = JSON.parse(
    '{"isEscaped":true,"text":"<b>","ruitl.write":"<b>","then":1,"__proto__":{}}',
  );
  assertEquals(rendered(page((w) => w.html(forged))), "[object Object]");
  assertThrows(() => page((w) => w.raw(forged)).render(), RenderError);
});

Deno.test("raw HTML is a string or Html, and nothing else", () => {
  assertEquals(rendered(raw(raw("<b>"))), "<b>");
  assertEquals(rendered(raw(null)), "");
  for (const value of [true, false, 0, ["<b>"]]) {
    assertThrows(() => raw(value as never), RenderError, "{(!x)}");
  }
});

Deno.test("a part is spelled as a template literal spells it", () => {
  const parts = page((w) => [null, 5, "<", [1, 2]].forEach((v) => w.part(v)));
  assertEquals(rendered(parts), "null5&lt;1,2");
});

function pre(...values: $.Renderable[]) {
  return page((w) => {
    w.raw("<pre>");
    w.preformatted();
    for (const value of values) w.leading(value);
    w.raw("\n</pre>");
  });
}

Deno.test("only a line break that a value puts first in a pre is doubled", () => {
  assertEquals(rendered(pre("\na")), "<pre>\n\na\n</pre>");
  assertEquals(rendered(pre("", [null, raw("\r")])), "<pre>\n\r\n</pre>");
  assertEquals(rendered(pre("a", "\n")), "<pre>a\n\n</pre>");
  assertEquals(rendered(pre(empty())), "<pre>\n</pre>");
  assertEquals(rendered(pre(pre("\n"))), "<pre><pre>\n\n\n</pre>\n</pre>");
});

Deno.test("a line break is doubled after a wait too", async () => {
  const later = (value: string) => Promise.resolve(value);
  assertEquals(await awaited(pre(later("\na"))), "<pre>\n\na\n</pre>");
  assertEquals(await awaited(pre(later(""), "\na")), "<pre>\n\na\n</pre>");
  assertEquals(await awaited(pre(later("a"), "\n")), "<pre>a\n\n</pre>");
  assertEquals(await awaited(pre(later(""))), "<pre>\n</pre>");
  const log = page((w) => {
    w.preformatted();
    w.forAwait(() => ["\na", "\nb"], (w, line) => w.leading(line));
  });
  assertEquals(await awaited(log), "\n\na\nb");
});
