/** How the forms behave together at run time: with waits, streams, fragments and failures. */
import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { RenderError } from "@ruitl/runtime";
import { chunksOf, settle } from "../runtime/test_support.ts";
import { importPage } from "./test_support.ts";

const later = <T>(value: T) => settle().then(() => value);
const failing = () => Promise.reject(new Error("down"));
const withoutSwaps = (html: string) =>
  html.replace(
    /<!--.*?-->|<script>\$ruitl.*?<\/script>| data-ruitl="\d+"/g,
    "",
  );

// An unhandled rejection fails the test that is running.
Deno.test("a promise at any depth may reject before the render reaches it", async () => {
  const { Page, Deep, Passed, Loaded, Made } = await importPage(`
    ruitl Orders(data: any) { await n = data.list[0].orders { {n} } catch { none } }
    ruitl Slow() { await _ = new Promise((done) => setTimeout(done, 5)) { {children} } }
    ruitl Page(data: any) { @Slow() { @Orders(data) } }
    ruitl Deep(props: { data: any }) { fragment "a" { a } await _ = 1 { @Slow() { @Orders(...props) } } }
    ruitl Passed(part: Html) { @Slow() { {part} } }
    ruitl Loaded(load: () => any) { await data = load() { @Slow() { @Orders(data) } } }
    ruitl Made(load: () => any) {
      const data = load();
      @Slow() { @Orders(data) }
    }`);
  const load = () => ({ list: [{ orders: failing() }] });
  assertEquals(await Page({ data: load() }).renderAsync(), "none");
  assertEquals(await Deep({ data: load() }).renderAsync(), "a none");
  assertEquals(Deep({ data: load() }).render({ fragment: "a" }), "a");
  assertEquals(
    await Passed({ part: Page({ data: load() }) }).renderAsync(),
    "none",
  );
  assertEquals(await Loaded({ load }).renderAsync(), "none");
  assertEquals(await Made({ load }).renderAsync(), "none");
  await settle();
});

Deno.test("the search for promises calls no getter, and ends in a cycle", async () => {
  const { Page } = await importPage(
    "ruitl Page(data: object) { await a = 1 { {a} } }",
  );
  let calls = 0;
  const data = {
    get secret() {
      return calls++;
    },
    self: {},
  };
  data.self = data;
  assertEquals([await Page({ data }).renderAsync(), calls], ["1", 0]);
});

Deno.test("a hang-up cancels a stream that the render has not reached", async () => {
  const { Page } = await importPage(
    `ruitl Page(slow: Promise<1>, data: { rows: ReadableStream }) {
    a await _ = slow { for await row in data.rows { {row} } }
  }`,
  );
  let cancelled = false;
  const rows = new ReadableStream({ cancel: () => void (cancelled = true) });
  const reader = Page({ slow: new Promise(() => {}), data: { rows } })
    .toStream().getReader();
  await reader.read();
  await reader.cancel();
  assert(cancelled);
});

Deno.test("a response finds a fragment in a template that is imported during the render", async () => {
  const { Page } = await importPage(
    "ruitl Page(load: () => Promise<Html>) { await html = load() { {html} } }",
  );
  const load = async () =>
    (await importPage('ruitl Page() { a fragment "late" { there } }')).Page({});
  const respond = (fragment: string) => Page({ load }).toResponse({ fragment });
  assertEquals(await respond("late").text(), "there");
  await assertRejects(
    () => respond("misspelt").text(),
    Error,
    'No fragment "misspelt"',
  );
});

Deno.test("once follows the order in which a stream is sent", async () => {
  const { Page } = await importPage(`
    ruitl Mark(n: number) { <b ruitl:once>{n}</b> }
    ruitl Page(a: Promise<1>) {
      <p>await _ = a { @Mark(n: 1) } pending { @Mark(n: 2) }</p>
      <p>@Mark(n: 3)@Mark(n: 4)</p>
    }`);
  assertEquals(
    await Page({ a: later(1) }).renderAsync(),
    "<p><b>1</b></p><p></p>",
  );
  assertEquals(
    withoutSwaps((await chunksOf(Page({ a: later(1) }))).join("")),
    "<p><b>2</b></p><p><b>3</b></p><template></template>",
  );
});

Deno.test("a script in many placeholders is sent once, and data in each", async () => {
  const { Page } = await importPage(`
    ruitl Spinner() {
      <script ruitl:once>spin()</script>
      <script ruitl:once type="application/json">[7]</script>
    }
    ruitl Page(a: Promise<1>) {
      for _ in range(0, 10) { await _ = a { @Spinner() } pending { @Spinner() } }
    }`);
  const html = (await chunksOf(Page({ a: later(1) }))).join("");
  const count = (text: string) => html.split(text).length - 1;
  assertEquals([count("spin()"), count("[7]")], [1, 11]);
});

Deno.test("a title that waits is replaced whole, and a late one is left out", async () => {
  const { Waits, Late } = await importPage(`
    ruitl Waits(a: Promise<1>) {
      <title ruitl:head>Tea</title>
      <html><head><title>Shop {a}</title></head></html>
    }
    ruitl Late(a: Promise<1>) {
      <html><head><title ruitl:head>Shop</title></head>await _ = a { <title ruitl:head>Tea</title> }</html>
    }`);
  assertEquals(
    await Waits({ a: later(1) }).renderAsync(),
    "<html><head><title>Tea</title></head></html>",
  );
  assertEquals(
    (await chunksOf(Late({ a: later(1) }))).join(""),
    "<html><head><title>Shop</title></head></html>",
  );
});

Deno.test("a catch that cuts a dropped copy short does not swallow the rest", async () => {
  const { Page } = await importPage(`ruitl Page(fail: () => Promise<1>) {
    <b ruitl:once="a">a</b>await _ = 1 { <i ruitl:once="a">{fail()}</i> } catch { caught }<p>end</p>
  }`);
  const chunks = await chunksOf(Page({ fail: () => settle().then(failing) }));
  assertEquals(chunks.join(""), "<b>a</b>caught<p>end</p>");
});

const HEAD = `ruitl Page(title: Promise<string>, filler = "") {
  <html><head><title ruitl:head>Shop</title></head><body>
    <p>{filler}</p>
    <link ruitl:head rel="a">
    await text = title { <title ruitl:head>{text}</title><link ruitl:head rel="a"><link ruitl:head rel="b"> }
  </body></html>
}`;

Deno.test("a stream sends its head at once, with all that was written before a wait", async () => {
  const { Page } = await importPage(HEAD);
  const filler = "x".repeat(50_000);
  assertEquals(
    (await chunksOf(Page({ title: later("Tea"), filler }))).map((chunk) =>
      chunk.replace(filler, "")
    ),
    [
      '<html><head><title>Shop</title><link rel="a"></head><body><p></p>',
      '<link rel="b"></body></html>',
    ],
  );
  assertEquals(
    await Page({ title: later("Tea") }).renderAsync(),
    '<html><head><link rel="a"><title>Tea</title><link rel="b"></head><body><p></p></body></html>',
  );
});

Deno.test("an element for the head waits for a head that has not been sent", async () => {
  const { Page } = await importPage(`ruitl Page(a: Promise<1>) {
    <title ruitl:head>Early</title>
    await _ = a { <!DOCTYPE html><html><head>{a}</head></html> }
  }`);
  assertEquals(
    (await chunksOf(Page({ a: later(1) }))).join(""),
    "<!DOCTYPE html><html><head>1<title>Early</title></head></html>",
  );
});

Deno.test("siblings that wait side by side each keep their own context", async () => {
  const { Page } = await importPage(`
    import { contextKey, Provide } from "@ruitl/runtime";
    const key = contextKey<number>("key");
    ruitl Show(wait: Promise<1>) { await _ = wait { @Now() } pending { @Now() } catch { @Now()! } }
    ruitl Now() { {context.get(key)} }
    ruitl Page(waits: Promise<1>[]) {
      for wait, i in waits { @Provide(key, value: i) { @Show(wait) } }@Now()
    }`);
  const waits = () => [later(1), Promise.resolve(1), failing()];
  assertEquals(await Page({ waits: waits() }).renderAsync(), "012!");
  assert(
    withoutSwaps((await chunksOf(Page({ waits: waits() })))[0]).startsWith(
      "012",
    ),
  );
});

Deno.test("a chosen tag must be an ordinary or a custom element", async () => {
  const { Page } = await importPage(
    "ruitl Page(tag: string) { <p ruitl:tag={tag}>a</p> }",
  );
  for (const tag of ["h1", "SECTION", "my-élément"]) {
    assertEquals(Page({ tag }).render(), `<${tag}>a</${tag}>`);
  }
  for (
    const tag of [
      "br",
      "Script",
      "svg",
      "xmp",
      "set",
      "a b",
      "a>",
      "svg:script",
      1,
      {},
    ]
  ) {
    assertThrows(() => Page({ tag }).render(), RenderError, "ruitl:tag");
  }
});

Deno.test("a failure after a wait names the chain of components", async () => {
  const { Page } = await importPage(`
    ruitl Inner() { {JSON.parse("{")} }
    ruitl Outer() { await _ = 1 { @Inner() } }
    ruitl Page() { @Outer() }`);
  const error = await assertRejects(() => Page().renderAsync(), RenderError);
  assertEquals(error.components.map(({ component }) => component), [
    "Inner",
    "Outer",
    "Page",
  ]);
});

Deno.test("nothing moves into a title that waits, or into a textarea", async () => {
  const { Page, Field } = await importPage(`
    ruitl Scoped() { <style ruitl:scoped>b { color: red }</style><b></b> }
    ruitl Page(title: Promise<string>) {
      <html><head><meta name="viewport" content="v"><title>{title}</title></head><body>@Scoped()</body></html>
    }
    ruitl Field(text: string) { <template x-if="a">@Scoped()</template><textarea>{text}</textarea> }`);
  const html = (await chunksOf(Page({ title: later("T") }))).join("");
  assert(
    html.includes('<meta name="viewport" content="v"><title>T</title>'),
    html,
  );
  assert(
    Field({ text: "a" }).render().endsWith("</style><textarea>a</textarea>"),
  );
});

Deno.test("a streamed feed gains no script, and marked scripts keep their order", async () => {
  const { Page, Feed } = await importPage(`
    ruitl Scoped() { <style ruitl:scoped>b { color: red }</style><b></b> }
    ruitl Feed(a: Promise<1>) { <feed ruitl:xml>await _ = a { @Scoped() }</feed> }
    ruitl Page() {
      <script ruitl:head src="/config.js"></script>
      <html><head><script ruitl:head src="/app.js"></script></head></html>
    }`);
  const feed = (await chunksOf(Feed({ a: later(1) }))).join("");
  assert(feed.includes("<style") && !feed.includes("<script"), feed);
  assertEquals(Page().render().match(/\w+\.js/g), ["config.js", "app.js"]);
});
