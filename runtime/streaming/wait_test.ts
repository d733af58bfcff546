import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import type * as $ from "../generated.ts";
import { RenderError, text } from "../mod.ts";
import { awaited, chunksOf, page, settle, watch } from "../test_support.ts";

const print = (w: $.Writer, value: unknown) => w.text(`${value}`);
const never = () => new Promise<string>(() => {});
const fail = () => {
  throw "down";
};

/** An endless source that tells how far it got and whether it was closed. */
function endless(row = "x".repeat(100)) {
  const state = { rows: 0, open: 0, source };
  async function* source() {
    state.open++;
    try {
      for (;; state.rows++) yield row;
    } finally {
      state.open--;
    }
  }
  return state;
}

Deno.test("promises and async iterables print in place", async () => {
  const html = page((w) => {
    w.text([settle().then(() => "<1>"), Promise.resolve([2])]);
    w.text(ReadableStream.from(["3", "4"]));
    w.forAwait(() => [Promise.resolve("a"), "b"], (w, x, i) => w.text([i, x]));
    w.forAwait(() => [], print, { else: (w) => w.text("none") });
  });
  assertEquals(await awaited(html), "&lt;1&gt;2340a1bnone");
});

Deno.test("render refuses to wait, and starts nothing", () => {
  let calls = 0;
  const html = page((w) => {
    w.await(() => calls++, print);
    w.text(Promise.reject(new Error("left alone")));
  });
  assertThrows(() => html.render(), RenderError, "renderAsync");
  assertThrows(() => html.toBytes(), RenderError, "Page (Page.ruitl)");
  assertEquals(calls, 0);
});

Deno.test("siblings start together, and what is ready is sent", async () => {
  const gates = [Promise.withResolvers(), Promise.withResolvers()];
  let started = 0;
  const seen = watch(
    page((w) => {
      for (const gate of gates) {
        w.text("|");
        w.await(() => (started++, gate.promise), print);
      }
    }).toStream(),
  );
  await settle();
  assertEquals([seen.text, started], ["|", 2]);
  gates[0].resolve("a");
  await settle();
  assertEquals(seen.text, "|a|");
  gates[1].resolve("b");
  await seen.ended;
  assertEquals(seen.text, "|a|b");
});

Deno.test("quick rows are gathered into chunks", async () => {
  async function* rows() {
    for (let i = 0; i < 10_000; i++) yield "0123456789";
  }
  const chunks = await chunksOf(page((w) => w.forAwait(rows, print)));
  assertEquals(chunks.join("").length, 100_000);
  assert(chunks.length > 3 && chunks.length < 15, `${chunks.length} chunks`);
});

Deno.test("catch covers the source, the body and the waits in it", async () => {
  const blocks: [() => unknown, (w: $.Writer) => void][] = [
    [fail, () => {}],
    [() => Promise.reject("down"), () => {}],
    [() => 1, (w) => (w.text("partial"), fail())],
    [() => 1, (w) => (w.text(["partial", never()]), w.await(fail, print))],
    [() => 1, (w) => w.await(fail, print, { catch: fail })],
  ];
  for (const [source, body] of blocks) {
    const html = page((w) => {
      // Nothing is sent while this waits, so all partial output can be dropped.
      w.text(settle());
      w.await(source, body, { catch: print });
      w.text(".");
    });
    assertEquals(await awaited(html), "down.");
  }
});

Deno.test("what was sent before a failure stays, and catch follows", async () => {
  const late = () => settle().then(fail);
  const html = page((w) =>
    w.await(() => 1, (w) => w.text(["sent ", late(), "dropped"]), {
      catch: print,
    })
  );
  assertEquals((await chunksOf(html)).join(""), "sent down");
  assertEquals(await html.renderAsync(), "down");
});

Deno.test("a failure ends the render at once and closes its loops", async () => {
  const rows = endless();
  const seen = watch(
    page((w) => {
      w.text(["shell", never(), settle().then(fail), settle().then(fail)]);
      w.forAwait(rows.source, print);
    }).toStream(),
  );
  await assertRejects(() => seen.ended, RenderError, "down");
  await settle();
  assert(rows.rows > 0);
  assertEquals([seen.text, rows.open], ["shell", 0]);
});

Deno.test("later promises in a loop may reject early", async () => {
  const html = page((w) =>
    w.forAwait(() => [settle(), Promise.reject("down")], print)
  );
  await assertRejects(() => html.renderAsync(), RenderError, "down");
});

Deno.test("an onError that throws replaces the error", async () => {
  const onError = () => {
    throw new Error("from onError");
  };
  const html = text(Promise.reject("down"));
  await assertRejects(() => html.renderAsync({ onError }), Error, "onError");
});

const SHAPES: Record<string, (w: $.Writer, loop: $.Html) => void> = {
  "a loop": (w, loop) => w.html(loop),
  "a loop behind a wait": (w, loop) => w.text([never(), loop]),
  "a loop in a placeholder's content": (w, loop) =>
    w.await(() => loop, (w) => w.html(loop), { pending: () => {} }),
  "loops in a loop": (w, loop) =>
    w.forAwait(endless().source, (w) => w.html(loop)),
};

for (const [name, shape] of Object.entries(SHAPES)) {
  for (const how of ["cancel", "abort"]) {
    Deno.test(`a stalled reader stops ${name}, and ${how} closes it`, async () => {
      const rows = endless();
      const loop = page((w) => w.forAwait(rows.source, print));
      const abort = new AbortController();
      const heard: unknown[] = [];
      const reader = page((w) => (w.text("shell"), shape(w, loop)))
        .toStream({ signal: abort.signal, onError: (e) => heard.push(e) })
        .getReader();
      await reader.read();
      reader.read();
      await settle();
      const stalledAt = rows.rows;
      await settle();
      assertEquals(rows.rows, stalledAt);
      assert(rows.open > 0 && stalledAt < 10_000, `${stalledAt} rows`);
      if (how === "cancel") await reader.cancel();
      else abort.abort();
      assertEquals((await reader.read()).done, true);
      await settle();
      assertEquals([rows.open, heard], [0, []]);
    });
  }
}

Deno.test("leaving toChunks cancels a source that is in mid-read", async () => {
  let cancelled = false;
  const source = new ReadableStream({ cancel: () => void (cancelled = true) });
  const chunks = text(source).toChunks()[Symbol.asyncIterator]();
  const next = chunks.next();
  await settle();
  await chunks.return!();
  assertEquals([(await next).done, cancelled], [true, true]);
});

Deno.test("an abort rejects renderAsync with its reason", async () => {
  const abort = new AbortController();
  const options = { signal: abort.signal };
  const result = text(never()).renderAsync(options);
  abort.abort(new Error("gone"));
  await assertRejects(() => result, Error, "gone");
  await assertRejects(() => text("a").renderAsync(options), Error, "gone");
  assertEquals(await chunksOf(text(never()), options), []);
});

Deno.test("a response that is never read takes no rows", async () => {
  const rows = endless();
  page((w) => w.forAwait(rows.source, print)).toResponse();
  await settle();
  assertEquals([rows.rows, rows.open], [0, 0]);
});
