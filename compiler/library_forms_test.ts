/** The forms that a component library needs, with waits, fragments and spreads. */
import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { ComponentContext, RenderError } from "@ruitl/runtime";
import { chunksOf, settle } from "../runtime/test_support.ts";
import { framesOf, importPage } from "./test_support.ts";

const after = async <T>(turns: number, value: T) => {
  for (let i = 0; i < turns; i++) await Promise.resolve();
  return value;
};
const idsIn = (html: string) =>
  [...html.matchAll(/ id="(.*?)"/g)].map(([, id]) => id);

const IDS = `
  ruitl Id(name: string) { <i id={context.id(name)}></i> }
  ruitl Once() { <b ruitl:once>@Id(name: "once")</b> }
  ruitl Page(a: Promise<1>, b: Promise<1>, c: Promise<1>) {
    @Id(name: "top")@Once()@Once()
    await _ = a { @Id(name: "a") await _ = c { @Id(name: "c") } } pending { @Id(name: "pending") }
    await id = context.id("source") { <i id={id}></i> }
    await _ = b {
      for await n in [1, 2] { fragment \`row-\${n}\` { @Id(name: "row") } }
    }
    fragment "last" { @Id(name: "last") }
  }`;

Deno.test("ids are unique, and the same however waits are timed or sent", async () => {
  const { Page } = await importPage(IDS);
  const page = (turns: number[]) => {
    const [a, b, c] = turns.map((n) => after(n, 1));
    return Page({ a, b, c });
  };
  const expected = idsIn(await page([0, 0, 0]).renderAsync());
  assertEquals(new Set(expected.map((id) => id.split("-")[1])).size, 8);
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.nat(30), { minLength: 3, maxLength: 3 }),
      async (turns) => {
        assertEquals(idsIn(await page(turns).renderAsync()), expected);
        const streamed = idsIn((await chunksOf(page(turns))).join(""));
        assertEquals(
          streamed.filter((id) => !id.startsWith("pending")).sort(),
          expected.toSorted(),
        );
      },
    ),
    { seed: 1, numRuns: 20 },
  );
  assertEquals(
    idsIn(await page([1, 2, 3]).renderAsync({ fragment: ["row-2", "last"] })),
    expected.slice(-2),
  );
  assertEquals(
    idsIn(await page([0, 0, 0]).renderAsync({ idPrefix: "x" })),
    expected.map((id) => `x-${id}`),
  );
});

Deno.test("a render inside another leaves its ids alone, and none is given outside one", async () => {
  const { Page } = await importPage(`
    ruitl Inner() { {context.id()} }
    ruitl Page() { {context.id()} {Inner().render()} {context.id()} }`);
  assertEquals(Page().render(), "id-1 id-1 id-2");
  assertThrows(
    () => new ComponentContext().id(),
    RenderError,
    "while markup is being written",
  );
});

Deno.test("context.fragments has the names that are asked for, after a wait too", async () => {
  const { Page } = await importPage(`
    ruitl Names() { [{context.fragments.join()}] }
    ruitl Page() {
      fragment "a" { await _ = 1 { @Names() }<p title={Names()}></p> }fragment "b" { }
    }`);
  assertEquals(await Page().renderAsync(), '[]<p title="[]"></p>');
  assertEquals(
    await Page().renderAsync({ fragment: ["b", "a"] }),
    '[b,a]<p title="[]"></p>',
  );
});

Deno.test("ruitl:class gets the classes as text, and its result is escaped", async () => {
  const { Page } = await importPage(`
    ruitl Page(merge: any, more: unknown) {
      <p id="a" class="[&>b]:x [&amp;_i]:y" ruitl:class={merge} {...{ class: more }}></p><hr ruitl:class={merge}>
    }`);
  const seen: string[] = [];
  const merge = (classes: string) =>
    seen.push(classes) && classes && `${classes}"`;
  assertEquals(
    Page({ merge, more: ["<", { on: true }] }).render(),
    '<p id="a" class="[&amp;&gt;b]:x [&amp;_i]:y &lt; on&quot;"></p><hr>',
  );
  assertEquals(seen, ["[&>b]:x [&_i]:y < on", ""]);
});

Deno.test("a style list skips what is empty, and guards each object", async () => {
  const { Page } = await importPage(
    "ruitl Page(list: any) { <p style={list}></p><p {...{ style: list }}></p> }",
  );
  const shown = (list: unknown[]) => Page({ list }).render();
  assertEquals(
    shown(["top: 0; ", false, [{ fontSize: 1, color: "red;x:y" }], undefined]),
    '<p style="top: 0;font-size:1"></p>'.repeat(2),
  );
  assertEquals(shown([null, {}]), "<p></p><p></p>");
});

Deno.test("a slot in a branch is given only there, and sees the branch's names", async () => {
  const { Page } = await importPage(`
    ruitl Card(head: Html?, foot: Html?) { {head ?? "no head"}|{children ?? "no body"}|{foot ?? "no foot"} }
    ruitl Page(kind: string, user: string?) {
      @Card() {
        const mark = "!";
        match kind {
          "a" => {
            slot head { await _ = 1 { A{mark} } }
            if let Some(name) = user { slot foot { {name}{context.path} } }
          }
          _ => { }
        }
      }
      @Card() {
        Hi
        if user { slot head { H } there }
      }
    }`);
  assertEquals(
    await Page({ kind: "a", user: "bo" }).renderAsync(),
    "A!|no body|bo/ H|Hi there|no foot",
  );
  assertEquals(
    await Page({ kind: "b" }).renderAsync(),
    "no head|no body|no foot no head|Hi |no foot",
  );
});

Deno.test("a slot must be in every branch if required, in no loop, and given once", () => {
  const codeOf = (body: string) =>
    framesOf({
      "Page.ruitl":
        `ruitl Card(head: Html) { {head}{children} }\nruitl Page(a: boolean) { @Card() { ${body} } }`,
    }).map((frame) => /\[(.*?)\]/.exec(frame)![1]);
  assertEquals(codeOf("if a { slot head { x } } else { slot head { y } }"), []);
  assertEquals(codeOf("if a { slot head { x } }"), ["missing-slot"]);
  assertEquals(codeOf("slot head { x } if a { slot head { y } }"), [
    "duplicate-name",
  ]);
  assert(
    codeOf("for b in [a] { if b { slot head { x } } }").includes(
      "misplaced-slot",
    ),
  );
  assert(codeOf("<p>if a { slot head { x } }</p>").includes("misplaced-slot"));
});

Deno.test("ruitl:wrap evaluates no attribute of a tag that it leaves out", async () => {
  const { Page } = await importPage(
    `ruitl Page(link: { url: string, tag: string }?) {
    <a ruitl:wrap={link} ruitl:tag={link.tag} href={link.url} {...{ id: link.url }}>await _ = 1 { <b ruitl:wrap={!link}>x</b> }</a>
  }`,
  );
  assertEquals(await Page().renderAsync(), "<b>x</b>");
  assertEquals(
    await Page({ link: { url: "/", tag: "x-a" } }).renderAsync(),
    '<x-a href="/" id="/">x</x-a>',
  );
});

Deno.test("ruitl:omit-empty drops white space, and keeps waits, fragments and the head", async () => {
  const { Page } = await importPage(`
    ruitl Styled() { <link ruitl:head rel="stylesheet" href="/a.css"> }
    ruitl Page(v: Renderable) {
      <html><head></head><body><div ruitl:omit-empty {...{ id: "a" }}><p ruitl:omit-empty>@Styled()fragment "f" { {v} }</p></div></body></html>
    }`);
  const head = '<html><head><link rel="stylesheet" href="/a.css"></head><body>';
  for (
    const [v, html] of [[" \n", ""], [null, ""], [0, "0"], ["é<", "é&lt;"], [
      "\u00a0",
      "\u00a0",
    ]]
  ) {
    const expected = `${head}${
      html && `<div id="a"><p>${html}</p></div>`
    }</body></html>`;
    assertEquals(Page({ v }).render(), expected);
    assertEquals(new TextDecoder().decode(Page({ v }).toBytes()), expected);
    assertEquals(Page({ v }).render({ fragment: "f" }), html);
  }
  assertEquals(
    (await chunksOf(Page({ v: settle().then(() => "") }))).join(""),
    `${head}<div id="a"><p></p></div></body></html>`,
  );
});

Deno.test("a failure inside ruitl:omit-empty reaches a catch, and spoils no later page", async () => {
  const { Page } = await importPage(`ruitl Page(f: () => string) {
    a await _ = 1 { <p ruitl:omit-empty>b{f()}</p> } catch { caught }
  }`);
  assertEquals(
    await Page({ f: () => assert(false) }).renderAsync(),
    "a caught",
  );
  assertEquals(await Page({ f: () => "c" }).renderAsync(), "a <p>bc</p>");
});

Deno.test("`...scoped` lets a caller's rules reach the element that takes the rest", async () => {
  const source = `
    ruitl Button(...attrs) { <button {...attrs}><b></b></button> }
    ruitl Page() {
      <style ruitl:scoped>.wide { width: 100% }</style>
      @Button(class: "wide", ...scoped)@Button(class: "wide")
    }`;
  assertEquals(
    framesOf({ "Page.ruitl": source }).filter((it) => it.includes("selector")),
    [],
  );
  assertMatch(
    (await importPage(source)).Page().render(),
    /\.wide:where\(\[(data-[\w-]+)\]\).*<button class="wide" \1=""><b><\/b><\/button><button class="wide"><b>/s,
  );
});

Deno.test("a literal in a call passes the guards through any rest, and a value does not", async () => {
  const { Page, Input } = await importPage(`
    ruitl Input(...attrs) { <input {...attrs}> }
    ruitl Search(...attrs) { @Input("@blur": "b()", ...attrs){typeof attrs["@focus"]} }
    ruitl Page(more: object) { @Search("@focus": "a()", formaction: "javascript:c()", ...more) }`);
  assertEquals(
    Page({ more: {} }).render(),
    '<input @blur="b()" @focus="a()" formaction="javascript:c()">string',
  );
  for (const more of [{ "@focus": "evil()" }, { "@click": "a()" }]) {
    assertThrows(() => Page({ more }).render(), RenderError, "is code");
  }
  assertThrows(
    () => Input({ "@focus": "a()" }).render(),
    RenderError,
    "is code",
  );
});

Deno.test("a call takes type arguments, and a name before an element stays text", async () => {
  const { Page } = await importPage(`
    ruitl List<T>(items: T[]) { {items.length} }
    ruitl Page() { @List<Array<string>>(items: []) @Ada<b>(admin)</b> }`);
  assertEquals(Page().render(), "0 @Ada<b>(admin)</b>");
});

Deno.test("markup in an attribute gets ids of its own", async () => {
  const { Page } = await importPage(
    "ruitl Page() { <p id={context.id()} data-tip={ruitl { {context.id()} }}></p> }",
  );
  assertEquals(
    Page().render({ idPrefix: "p" }),
    '<p id="p-id-1" data-tip="p-in-2-id-1"></p>',
  );
});

Deno.test("an element with ruitl:once is content for ruitl:omit-empty, in a fragment too", async () => {
  const { Page } = await importPage(`
    ruitl Once() { <b ruitl:once></b> }
    ruitl Page() { fragment "f" { @Once()<p ruitl:omit-empty>@Once()</p> } }`);
  for (const fragment of ["f", undefined]) {
    assertEquals(Page().render({ fragment }), "<b></b><p></p>");
  }
});

Deno.test("values in plain quotes, and a directive in a call, are warned of", () => {
  const frames = framesOf({
    "Page.ruitl": `ruitl Row(...attrs) { <p {...attrs}></p> }
      ruitl Page(id: number) {
        fragment "row-\${id}" { @Row(hx-post: "/rows/\${id}", title: "\${other}", "ruitl:once": true) }
      }`,
  });
  assertEquals(frames.map((frame) => frame.split("\n")[0]), [
    "warning[suspect-expression]: in quotes, `${id}` is text",
    "warning[suspect-expression]: in quotes, `${id}` is text",
    "warning[suspect-expression]: `ruitl:once` does nothing in a call",
  ]);
});
