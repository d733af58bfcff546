import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import * as $ from "../generated.ts";
import { RenderError } from "../mod.ts";
import { awaited, chunksOf, page, rendered, settle } from "../test_support.ts";

function named(name: string, content: $.Renderable) {
  return page((w) => {
    w.startFragment(name);
    w.text(content);
    w.endFragment();
  });
}

const nested = page((w) =>
  w.text(["(", named("a", ["A", named("b", "B")]), named("c", "C"), ")"])
);

Deno.test("only the wanted fragments print, once, in the page's order", () => {
  assertEquals(rendered(nested), "(ABC)");
  assertEquals(rendered(nested, { fragment: "b" }), "B");
  assertEquals(rendered(nested, { fragment: ["c", "b", "a"] }), "ABC");
});

Deno.test("a name that is never met is an error that lists the others", async () => {
  const options = { fragment: ["a", "x"] };
  const message = 'No fragment "x" was rendered. The page has ["a","b","c"]';
  assertThrows(() => nested.toResponse(options), RenderError, message);
  const later = page((w) => w.text(Promise.resolve(nested)));
  await assertRejects(() => later.renderAsync(options), RenderError, message);
  await assertRejects(() => chunksOf(later, options), RenderError, message);
});

/** A page of waits, each with what the compiler knows and what it prints. */
function waits(...rows: [string[] | false | undefined, $.Renderable][]) {
  const ran = new Set<number>();
  const html = page((w) =>
    rows.forEach(([holds, content], index) =>
      w.await(() => (ran.add(index), settle()), (w) => w.text(content), {
        holds,
        pending: (w) => w.text(named("a", "placeholder")),
      })
    )
  );
  return { html, ran };
}

Deno.test("waits that need not hold the fragment are not run", async () => {
  const { html, ran } = waits(
    [undefined, "doubtful"],
    [false, "static"],
    [["b"], named("b", "B")],
    [["a"], named("a", ["A", Promise.resolve("!")])],
  );
  assertEquals(await awaited(html, { fragment: "a" }), "A!");
  assertEquals([...ran], [3]);
});

Deno.test("doubtful waits run, in their places, when the sure fall short", async () => {
  const { html, ran } = waits(
    [undefined, Promise.resolve(named("b", "B"))],
    [false, "static"],
    [["a"], named("a", "A")],
  );
  assertEquals(await awaited(html, { fragment: ["a", "b"] }), "BA");
  assertEquals([...ran], [2, 0]);
});

Deno.test("a fragment that does not wait renders at once", () => {
  const { html, ran } = waits([undefined, ""]);
  const whole = page((w) => w.text([html, Promise.reject("down"), nested]));
  assertEquals(rendered(whole, { fragment: "c" }), "C");
  assertEquals(ran.size, 0);
});

Deno.test("a sure loop does not stall behind a doubtful wait", async () => {
  const row = "x".repeat(1000);
  const html = page((w) => {
    w.text(Promise.resolve(named("b", "B")));
    w.forAwait(() => $.range(0, 100), (w) => w.text(named("a", row)), {
      holds: ["a"],
    });
  });
  const output = await awaited(html, { fragment: ["a", "b"] });
  assertEquals(output, "B" + row.repeat(100));
});
