import { assert, assertEquals, assertThrows } from "@std/assert";
import { html as honoHtml } from "hono/html";
import { jsx } from "hono/jsx";
import { HtmlBuffer, raw, text } from "../mod.ts";
import { chunksOf, decode, page, settle } from "../test_support.ts";

Deno.test("every way of rendering gives the same page", async () => {
  const html = text(["é<", raw("<br>")]);
  const outputs = [
    html.render(),
    String(html),
    await html.renderAsync(),
    decode(html.toBytes()),
    ...await chunksOf(html),
    await new Response(html.toStream()).text(),
    await new Response(ReadableStream.from(html.toChunks())).text(),
    await html.toResponse().text(),
  ];
  assertEquals(outputs, Array(8).fill("é&lt;<br>"));
});

Deno.test("renderInto appends, and a failure appends nothing", () => {
  const buffer = new HtmlBuffer(0);
  text("é").renderInto(buffer);
  assertThrows(() => text(["a", Promise.resolve()]).renderInto(buffer));
  text("<").renderInto(buffer);
  assertEquals([`${buffer}`, buffer.length], ["é&lt;", 6]);
  buffer.clear();
  text("b").renderInto(buffer);
  assertEquals([...buffer.bytes()], [98]);
});

Deno.test("lenHint learns from the last render", () => {
  const html = page((w) => w.text("a".repeat(5000)));
  assert(html.lenHint() > 0);
  html.toBytes();
  assertEquals(html.lenHint(), 5000);
});

Deno.test("toResponse takes a status and headers", async () => {
  const headers = { "x-a": "b" };
  const response = text("a").toResponse({ status: 404, headers });
  assertEquals([response.status, await response.text()], [404, "a"]);
  assertEquals([...response.headers], [
    ["content-type", "text/html; charset=utf-8"],
    ["x-a", "b"],
  ]);
  const svg = text("a").toResponse({
    headers: [["Content-Type", "image/svg"]],
  });
  assertEquals(svg.headers.get("content-type"), "image/svg");
  assertEquals(text("a").toResponse({ status: 204 }).body, null);
});

/** Renders pages of many sizes, one inside another, before reading any. */
async function assertNoLeak() {
  text("").toResponse();
  await settle();
  const pages = [10, 300_000, 5, 2_000_000, 20_000, 0]
    .map((size, index) => `${index}`.repeat(size));
  const inner: Response[] = [];
  const arrays = pages.map((content) => text(content).toBytes());
  const outer = pages.map((content) =>
    page((w) => {
      w.text(content);
      inner.push(text("inner").toResponse());
      w.text(".");
    }).toResponse()
  );
  for (const [index, content] of pages.entries()) {
    assertEquals(await outer[index].text(), content + ".");
    assertEquals(await inner[index].text(), "inner");
    assertEquals(decode(new Uint8Array(arrays[index].buffer)), content);
  }
}

Deno.test("the reused buffer never leaks between responses", assertNoLeak);

Deno.test("nor does it under a Response that keeps its bytes", async () => {
  const Native = Response;
  class Lazy {
    constructor(readonly body: BodyInit) {}
    arrayBuffer = () => new Native(this.body).arrayBuffer();
    text = () => new Native(this.body).text();
  }
  Object.assign(globalThis, { Response: Lazy });
  try {
    await assertNoLeak();
  } finally {
    globalThis.Response = Native;
  }
});

Deno.test("Hono does not escape Html again", async () => {
  const bold = text([raw("<b>"), "&"]);
  assertEquals(
    `${await honoHtml`<p>${bold}${[bold]}</p>`}`,
    "<p><b>&amp;<b>&amp;</p>",
  );
  assertEquals(`${jsx("p", null, bold as never)}`, "<p><b>&amp;</p>");
  assertEquals(`${jsx(() => bold as never, null)}`, "<b>&amp;");
  assertEquals(
    `${jsx("p", { title: bold })}`,
    '<p title="&lt;b&gt;&amp;amp;"></p>',
  );
});
