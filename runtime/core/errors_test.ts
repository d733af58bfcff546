import {
  assertEquals,
  assertRejects,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import * as $ from "../generated.ts";
import { type Html, html, PropsError, RenderError, text } from "../mod.ts";
import { chunksOf, page } from "../test_support.ts";

const boom = new TypeError("boom");
const broken = page(() => {
  throw boom;
}, "Card");

Deno.test("an error names the innermost component and keeps its cause", async () => {
  const outer = page((w) => w.html(html`<p>${broken}</p>`));
  const later = page((w) => w.await(() => 1, (w) => w.html(outer)));
  const heard: unknown[] = [];
  const options = { onError: (error: unknown) => heard.push(error) };
  const errors = [
    assertThrows(() => outer.render(options), RenderError),
    assertThrows(() => outer.toBytes(options), RenderError),
    assertThrows(() => outer.toResponse(options), RenderError),
    await assertRejects(() => chunksOf(outer, options), RenderError),
    await assertRejects(() => later.renderAsync(options), RenderError),
    await assertRejects(() => later.toResponse(options).text(), RenderError),
  ];
  assertEquals(heard, errors);
  for (const error of errors) {
    assertEquals(error.message, "Card (Card.ruitl): boom");
    assertEquals([error.component, error.file], ["Card", "Card.ruitl"]);
    assertStrictEquals(error.cause, boom);
  }
});

Deno.test("a finished callee is not blamed", () => {
  const outer = page((w) => {
    w.html(page((w) => w.text("a"), "Icon"));
    $.unmatched("x" as never);
  });
  const message = 'Page (Page.ruitl): no arm of `match` fits "x"';
  assertThrows(() => outer.render(), RenderError, message);
});

Deno.test("anything may be thrown", async () => {
  for (const cause of [undefined, null, "down", Object.create(null)]) {
    const html = text(Promise.reject(cause));
    const error = await assertRejects(() => html.renderAsync(), RenderError);
    assertStrictEquals(error.cause, cause);
  }
});

Deno.test("a PropsError stays one", () => {
  const site = $.site("Stars", "ui/Stars.ruitl");
  const error = assertThrows(
    () => page(() => $.invalid(site, "n", 9, "n <= 5")).render(),
    PropsError,
    "Stars (ui/Stars.ruitl): prop `n` is 9, which fails `n <= 5`",
  );
  assertEquals([error.name, error.prop], ["PropsError", "n"]);
  assertThrows(() => $.missing(site, "n"), PropsError, "`n` is required");
});

const site = $.site("Tree", "Tree.ruitl");
const icon = page((w) => w.text("<".repeat(50)), "Icon");

Deno.test("runaway recursion names the component that recurs", () => {
  const tree = (): Html => $.html(site, (w) => w.text([icon, tree()]));
  assertThrows(() => tree().render(), RenderError, "Tree (Tree.ruitl)");
  assertThrows(() => tree().toBytes(), RenderError, "Tree (Tree.ruitl)");
});

Deno.test("so does recursion through waits, even one that branches", async () => {
  for (const branches of [1, 3]) {
    const tree = (): Html =>
      $.html(site, (w) => {
        for (let i = 0; i < branches; i++) {
          w.await(() => 1, (w) => w.html(tree()), { catch: () => {} });
        }
      });
    const message = "Tree (Tree.ruitl): runaway recursion";
    await assertRejects(() => tree().renderAsync(), RenderError, message);
    if (branches === 1) {
      await assertRejects(() => chunksOf(tree()), RenderError, message);
    }
  }
});
