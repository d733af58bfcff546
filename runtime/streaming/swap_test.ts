import { assert, assertEquals, assertRejects } from "@std/assert";
import type * as $ from "../generated.ts";
import { ComponentContext, raw, RenderError } from "../mod.ts";
import { awaited, chunksOf, page, settle, watch } from "../test_support.ts";

function panel(source: () => unknown, content: $.Renderable) {
  return page((w) =>
    w.await(source, (w) => w.text(content), { pending: (w) => w.text("…") })
  );
}

const of = (...values: $.Renderable[]) => page((w) => w.text(values));
const hideScripts = (html: string) => html.replace(/<script.*?script>/g, "!");

Deno.test("contents are sent as they finish, also during another wait", async () => {
  const [a, b, c] = [1, 2, 3].map(() => Promise.withResolvers<string>());
  const context = new ComponentContext().withNonce("n");
  const html = of(
    panel(() => a.promise, "A"),
    panel(() => b.promise, "B"),
    c.promise,
  );
  const seen = watch(html.toStream({ context }));
  for (const gate of [b, a, c]) {
    await settle();
    gate.resolve("C");
  }
  await seen.ended;
  assertEquals(
    hideScripts(seen.text),
    "<!--ruitl:1-->…<!--/ruitl:1--><!--ruitl:2-->…<!--/ruitl:2-->" +
      '<template data-ruitl="2">B</template>!' +
      '<template data-ruitl="1">A</template>!C',
  );
  assertEquals(seen.text.match(/<script.*?>|function/g), [
    '<script nonce="n">',
    "function",
    '<script nonce="n">',
  ]);
  assertEquals(await html.renderAsync(), "ABC");
});

Deno.test("a content that still waits does not hold up another", async () => {
  const slow = Promise.withResolvers<string>();
  const seen = watch(
    of(panel(() => 1, slow.promise), panel(settle, "B")).toStream(),
  );
  await settle();
  await settle();
  assert(seen.text.includes(">B</template>"));
  slow.resolve("A");
  await seen.ended;
  assert(seen.text.includes(">A</template>"));
});

Deno.test("where a swap cannot work, the content is sent in order", async () => {
  for (const tag of ["title", "TEXTAREA", "template", "noscript", "math"]) {
    const inner = Promise.resolve(panel(settle, "A"));
    const html = of(raw(`<${tag} a=">">`), inner, raw(`</${tag}>`));
    assertEquals(await awaited(html), `<${tag} a=">">A</${tag}>`);
  }
});

Deno.test("no swap is sent inside such an element", async () => {
  for (const tag of ["textarea", "svg", "pre"]) {
    const slow = settle().then(() => "slow");
    const html = of(
      panel(() => 1, "A"),
      raw(`<${tag}>`),
      slow,
      raw(`</${tag}>`),
    );
    const streamed = (await chunksOf(html)).join("");
    assert(streamed.includes(`<${tag}>slow</${tag}><template`), streamed);
  }
});

Deno.test("lookalikes of those elements do not stop a swap", async () => {
  const before = raw(
    '<!-- <title> --><p title="<title>"><script>"<title>"</script><svg/>',
  );
  const streamed = (await chunksOf(of(before, panel(settle, "A")))).join("");
  assert(streamed.includes('<template data-ruitl="1">A'), streamed);
});

Deno.test("an outer catch is rendered in the place of a failed content", async () => {
  const failing = panel(() => Promise.reject("down"), "A");
  const html = page((w) =>
    w.await(() => 1, (w) => w.text(["(", failing, ")"]), {
      catch: (w, error) => w.text(`${error}`),
    })
  );
  assertEquals(await html.renderAsync(), "(down)");
  assertEquals(
    hideScripts((await chunksOf(html)).join("")),
    '(<!--ruitl:1-->…<!--/ruitl:1-->)<template data-ruitl="1">down</template>!',
  );
  await assertRejects(() => chunksOf(failing), RenderError, "down");
});
