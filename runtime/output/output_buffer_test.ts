import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import * as $ from "../generated.ts";
import * as layout from "./memory.ts";
import { raw, RenderError, text } from "../mod.ts";
import { position } from "./output_buffer.ts";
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

const CAPACITY = layout.TAPE_END - layout.TAPE_START;
const FILLER = ".".repeat(CAPACITY);

Deno.test("the string and the bytes of any writes are their concatenation", async () => {
  await fc.assert(
    fc.property(fc.array(anyWrite), (writes) => {
      assertEquals(rendered(pageOf(writes)), htmlOf(writes));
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
      assert(outer.render() === html);
      assertEquals(position(), 0);
    }),
    { ...SEEDED, numRuns: 100 },
  );
});

Deno.test("a page of several memories is whole, and its own", () => {
  const long = $.markup(FILLER + "!");
  const html = page((w) => {
    w.text("<".repeat(CAPACITY));
    w.markup(long);
  });
  html.toBytes().fill(0);
  assert(html.render() === "&lt;".repeat(CAPACITY) + FILLER + "!");
});

Deno.test("WebAssembly and its fallback escape alike", async () => {
  const { escapeBytes, escapeInScript, memory, STAGE, TAPE_START } = layout;
  assert(escapeBytes !== escapeInScript, "WebAssembly did not load");
  const bytes = new Uint8Array(memory);
  const stage = bytes.subarray(STAGE, STAGE + layout.STAGE_SIZE);
  await fc.assert(
    fc.property(anyText, (text) => {
      stage.fill(60);
      const { read, written } = new TextEncoder().encodeInto(text, stage);
      for (const escape of [escapeBytes, escapeInScript]) {
        const end = escape(STAGE, STAGE + written, TAPE_START);
        const output = decode(bytes.subarray(TAPE_START, end));
        assertEquals(output, escaped(text.slice(0, read)));
      }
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
