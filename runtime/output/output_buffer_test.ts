import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import * as $ from "../generated.ts";
import * as layout from "./memory.ts";
import { raw, RenderError, text } from "../mod.ts";
import { PageWriter } from "./page_writer.ts";
import {
  decode,
  hostileText,
  page,
  rendered,
  SEEDED,
} from "../test_support.ts";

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

const escaped = (text: string) =>
  text.toWellFormed().replaceAll("&", "&amp;").replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;").replaceAll('"', "&quot;").replaceAll("'", "&#39;");

const title = $.attribute("title", "text");

/** A way to write, and the string that plain concatenation makes of it. */
type Write = [write: (w: $.Writer) => void, html: string];

const anyWrite = fc.oneof(
  anyText.map((s): Write => [(w) => w.text(s), escaped(s)]),
  anyText.map((s): Write => [(w) => w.raw(s), s.toWellFormed()]),
  anyText.map((s): Write => [(w) => w.markup($.markup(s)), s.toWellFormed()]),
  anyText.map((s): Write => [
    (w) => w.attribute(title, s),
    ` title="${escaped(s)}"`,
  ]),
  fc.oneof(fc.integer(), fc.nat(100_001), fc.double())
    .map((n): Write => [(w) => w.text(n), `${n}`]),
);

const pageOf = (writes: Write[]) =>
  page((w) => writes.forEach(([write]) => write(w)));
const htmlOf = (writes: Write[]) => writes.map(([, html]) => html).join("");

/** The output of the buffer for UTF-8, which that for strings must equal. */
function bothWays(html: $.Html) {
  const [bytes, string] = [false, true].map((prefersString) => {
    const writer = new PageWriter(undefined, false, prefersString);
    writer.html(html);
    return writer.out.take();
  });
  assert(typeof bytes !== "string", "WebAssembly did not load");
  assertEquals(decode(bytes), string);
  return string;
}

const CAPACITY = layout.OUTPUT_END - layout.OUTPUT;
const FILLER = ".".repeat(CAPACITY);

Deno.test("the string and the bytes of any writes are their concatenation", async () => {
  await fc.assert(
    fc.property(fc.array(anyWrite), (writes) => {
      assertEquals(bothWays(pageOf(writes)), htmlOf(writes));
    }),
    SEEDED,
  );
});

Deno.test("renders inside each other stay apart, where the memory runs out too", async () => {
  const writes = fc.array(anyWrite, { maxLength: 5 });
  const left = fc.oneof(fc.nat(40), fc.nat(20_000));
  await fc.assert(
    fc.property(left, writes, writes, writes, (left, before, inner, after) => {
      const failing = page((w) => {
        w.html(pageOf(inner));
        throw new Error("Nothing of this may stay");
      });
      const outer = page((w) => {
        w.raw(FILLER.slice(left));
        w.html(pageOf(before));
        assertEquals(rendered(pageOf(inner)), htmlOf(inner));
        assertThrows(() => failing.render(), RenderError);
        w.html(pageOf(after));
      });
      const html = FILLER.slice(left) + htmlOf(before) + htmlOf(after);
      assert(decode(outer.toBytes()) === html);
    }),
    { ...SEEDED, numRuns: 40 },
  );
});

Deno.test("a page of several memories is whole, and its own", () => {
  const long = $.markup(FILLER + "!");
  const html = page((w) => {
    w.text("<".repeat(CAPACITY));
    w.markup(long);
  });
  html.toBytes().fill(0);
  assert(decode(html.toBytes()) === "&lt;".repeat(CAPACITY) + FILLER + "!");
});

Deno.test("many short strings keep their edges, in any script", async () => {
  const short = fc.array(fc.constantFrom(..."a<é日😀", "\ud83d", "\ude00"), {
    maxLength: 24,
  })
    .map((characters) => characters.join(""));
  const bar = $.markup("|");
  await fc.assert(
    fc.property(fc.array(short, { maxLength: 700, size: "max" }), (strings) => {
      const html = page((w) =>
        strings.forEach((one) => (w.text(one), w.markup(bar)))
      );
      assertEquals(
        bothWays(html),
        strings.map((one) => `${escaped(one)}|`).join(""),
      );
    }),
    { ...SEEDED, numRuns: 60 },
  );
});

Deno.test("markup is still right after the pool has been emptied", () => {
  const pieces = $.range(0, 1500).map((n) => `<i>${n}</i>`.padEnd(1000));
  const markups = pieces.map($.markup);
  const html = page((w) =>
    [...markups, ...markups].forEach((one) => w.markup(one))
  );
  assert(bothWays(html) === pieces.join("").repeat(2));
});

Deno.test("each half of a split pair is replaced", () => {
  const halves = text(["a\ud83d", "\ude00", raw("\ud83d"), raw("\ude00")]);
  assertEquals(bothWays(halves), "a" + "\ufffd".repeat(4));
});

Deno.test("a pair survives the edge of a slice of long text", () => {
  for (let before = 3995; before < 4005; before++) {
    const long = "a".repeat(before) + "😀<😀";
    assertEquals(bothWays(text(long)), long.replace("<", "&lt;"));
  }
});

Deno.test("every power of ten has the right digits", () => {
  const numbers = $.range(0, 12).flatMap((n) => [10 ** n - 1, 10 ** n]);
  assertEquals(bothWays(text(numbers)), numbers.join(""));
});
