import { assertEquals, assertRejects } from "@std/assert";
import { isPartial, respond } from "./htmx.ts";
import { page } from "./test_support.ts";

const PAGE = page((w) => {
  w.raw(`<h1>${w.context.path}</h1>`);
  w.startFragment("hits");
  w.await(() => Promise.resolve("late"), (w, text) => w.text(text), {
    pending: (w) => w.text("wait"),
  });
  w.endFragment();
});

const request = (headers: HeadersInit) =>
  new Request("http://localhost/tea", { headers });

const HTMX = { "hx-request": "true" };
const WHOLE = "<h1>/tea</h1>late";

Deno.test("htmx gets the fragment only if it asks for a part", async () => {
  const cases: [Record<string, string>, string][] = [
    [HTMX, "late"],
    [{ ...HTMX, "hx-boosted": "true" }, WHOLE],
    [{ ...HTMX, "hx-history-restore-request": "true" }, WHOLE],
    [{ "hx-history-restore-request": "true" }, WHOLE],
    [{ ...HTMX, "hx-request-type": "partial" }, "late"],
    [{ ...HTMX, "hx-request-type": "full" }, WHOLE],
  ];
  for (const [headers, expected] of cases) {
    const sent = await respond(request(headers), PAGE, { fragment: "hits" });
    assertEquals(await sent.text(), expected);
    assertEquals(isPartial(request(headers)), expected === "late");
  }
});

Deno.test("a browser gets the whole page as a stream", async () => {
  const sent = await respond(request({}), PAGE, { fragment: "hits" });
  assertEquals(/^<h1>.*wait.*late/.test(await sent.text()), true);
});

Deno.test("respond takes the options of toResponse, and adds to Vary", async () => {
  for (const from of [{}, HTMX]) {
    const options = { status: 422, headers: { vary: "Cookie" } };
    const { status, headers } = await respond(request(from), PAGE, options);
    assertEquals(status, 422);
    assertEquals(headers.get("content-type"), "text/html; charset=utf-8");
    assertEquals(headers.get("vary")?.split(", ", 2), ["Cookie", "HX-Request"]);
    const empty = await respond(request(from), PAGE, { status: 204 });
    assertEquals(empty.body, null);
    const broken = page(() => JSON.parse("{"));
    await assertRejects(() => respond(request(from), broken));
  }
});
