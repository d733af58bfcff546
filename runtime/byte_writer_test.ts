import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import * as $ from "./generated.ts";
import { raw, text } from "./mod.ts";
import { hostileText, page, rendered, SEEDED } from "./test_support.ts";

const codeUnits = fc.array(
  fc.oneof(
    fc.integer({ min: 0, max: 0xff }),
    fc.integer({ min: 0, max: 0xffff }),
    fc.constantFrom(0xd83d, 0xde00),
  ),
  { maxLength: 60 },
).map((codes) => String.fromCharCode(...codes));

const anyText = fc.tuple(
  fc.oneof(hostileText, codeUnits),
  fc.constantFrom(1, 1, 1, 3, 20, 700),
).map(([text, times]) => text.repeat(times));

const title = $.attribute("title", "text");

const anyWrite = fc.oneof(
  anyText.map((s) => (w: $.Writer) => w.text(s)),
  anyText.map((s) => (w: $.Writer) => w.raw(s)),
  anyText.map((s) => (w: $.Writer) => w.markup($.markup(s))),
  anyText.map((s) => (w: $.Writer) => w.attribute(title, s)),
  fc.oneof(fc.integer(), fc.nat(1001), fc.double())
    .map((n) => (w: $.Writer) => w.text(n)),
);

Deno.test("the two writers agree on any input, as the buffer grows", async () => {
  await fc.assert(
    fc.property(fc.array(anyWrite), (writes) => {
      const html = page((w) => writes.forEach((write) => write(w)));
      // An outer render holds the grown buffer, so this one starts small.
      page(() => void rendered(html)).toBytes();
    }),
    SEEDED,
  );
});

Deno.test("each half of a split pair is replaced", () => {
  const halves = text(["a\ud83d", "\ude00", raw("\ud83d"), raw("\ude00")]);
  assertEquals(rendered(halves), "a" + "\ufffd".repeat(4));
});

Deno.test("a pair survives the edge of a slice of long text", () => {
  for (let before = 16378; before < 16388; before++) {
    const long = "a".repeat(before) + "😀<😀";
    assertEquals(rendered(text(long)), long.replace("<", "&lt;"));
  }
});

Deno.test("every power of ten has the right digits", () => {
  const numbers = $.range(0, 12).flatMap((n) => [10 ** n - 1, 10 ** n]);
  assertEquals(rendered(text(numbers)), numbers.join(""));
});
