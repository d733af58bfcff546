import { assertEquals, assertThrows } from "@std/assert";
import { ComponentContext, element, json, RenderError } from "../mod.ts";
import { rendered } from "../test_support.ts";

Deno.test("a builder makes a guarded element and is never changed", () => {
  const link = element("a").class("a").attr("download");
  const full = link.attr("href", "javascript:x").attr("title", undefined)
    .class({ b: true }).text("<").child(element("br"), [1]);
  assertEquals(
    rendered(full),
    '<a class="a b" download href="about:invalid#ruitl-unsafe-url">&lt;<br>1</a>',
  );
  assertEquals(rendered(link), '<a class="a" download></a>');
});

Deno.test("a script takes one piece of code, and the nonce", () => {
  const context = new ComponentContext().withNonce("n");
  const script = element("SCRIPT").text(json(1));
  assertEquals(rendered(script, { context }), '<SCRIPT nonce="n">1</SCRIPT>');
  assertThrows(() => script.text(json(2)).render(), RenderError, "one value");
  assertThrows(() => element("style").text("a").render(), RenderError, "code");
});

Deno.test("bad names and content in a void element are refused", () => {
  for (const name of ["", "a b", "a>", "1", "!--", "é"]) {
    assertThrows(() => element(name), RenderError, "not a valid element name");
  }
  assertThrows(() => element("br").text("a").render(), RenderError, "<br>");
});
