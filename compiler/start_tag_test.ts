/** A start tag gives the same HTML whether the compiler expands it or the runtime plans it. */
import { assertEquals } from "@std/assert";
import { ComponentContext, element } from "@ruitl/runtime";
import { importPage } from "./test_support.ts";

Deno.test("every expression is evaluated once and in order, even if a spread overrides it", async () => {
  const { Page } = await importPage(`
    ruitl Own(f: any, ...rest) { <p id={f("a")} hidden?={f("b")} {...rest}></p> }
    ruitl Page(f: any) {
      <p id={f(1)} class={["x", f(2), { y: f(3) }]} style={{ top: f(4), left: "0", right: f(5) }} title={\`t\${f(6)}\`}></p>
      <p id={f(7)} {...f({ id: 0 })} class={["x", { y: f(8) }]} {...f({ class: "z" })} lang={f(9)}></p>
      @Own(f, id: "c", hidden: false)
    }`);
  const seen: unknown[] = [];
  const html = Page({ f: (value: unknown) => (seen.push(value), value) })
    .render();
  assertEquals(seen, [
    1,
    2,
    3,
    4,
    5,
    6,
    7,
    { id: 0 },
    8,
    { class: "z" },
    9,
    "a",
    "b",
  ]);
  assertEquals(
    html,
    '<p id="1" class="x 2 y" style="top:4;left:0;right:5" title="t6"></p>' +
      '<p id="0" class="x y z" lang="9"></p><p id="c"></p>',
  );
});

Deno.test("a style object prints the same folded as at run time", async () => {
  const objects = [
    "{ top: a }",
    "{ top: a, left: b }",
    '{ top: a, zIndex: "1", left: b }',
    '{ zIndex: "1", left: b }',
    "{}",
  ];
  const { Page, Plain } = await importPage(`
    const same = (style: object) => style;
    ruitl Page(a: any, b: any) { ${
    objects.map((one) => `<p style={${one}}></p>`).join("")
  } }
    ruitl Plain(a: any, b: any) { ${
    objects.map((one) => `<p style={same(${one})}></p>`).join("")
  } }`);
  const values = [0, 1.5, NaN, "", "1px", "a;b:c", '"<', null, false, true];
  for (const a of values) {
    for (const b of values) {
      assertEquals(Page({ a, b }).render(), Plain({ a, b }).render());
    }
  }
});

Deno.test("a script gets the context's nonce unless it has one, with or without a spread", async () => {
  const { Page } = await importPage(`ruitl Page(own: any) {
    <script nonce={own}></script><script nonce={own} {...null}></script><script {...{ nonce: own }}></script>
  }`);
  const context = new ComponentContext().withNonce("n");
  for (const own of [null, "", false, "own"]) {
    assertEquals(
      Page({ own }).render({ context }),
      `<script nonce="${own || "n"}"></script>`.repeat(3),
    );
  }
});

Deno.test("a spread stays right when users' names outnumber its caches", async () => {
  const { Page } = await importPage(
    'ruitl Page(more: object) { <p id="a" {...more}></p> }',
  );
  for (let i = 0; i < 1500; i++) {
    const more = { [`data-${i % 700}`]: i, id: "b" };
    assertEquals(
      Page({ more }).render(),
      `<p id="b" data-${i % 700}="${i}"></p>`,
    );
  }
});

Deno.test("an element that is built by hand may have an attribute called children", () => {
  assertEquals(
    element("x-a").attr("children", "2").render(),
    '<x-a children="2"></x-a>',
  );
});
