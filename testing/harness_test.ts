import { ComponentContext, type Html, html, text } from "@ruitl/runtime";
import * as $ from "@ruitl/runtime/generated";
import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { ComponentTestHarness } from "./mod.ts";

function Path({ label }: { label: string | Promise<string> }): Html {
  return $.html($.site("Path", "Path.ruitl"), (writer) => {
    writer.text(label);
    writer.text(writer.context.path);
  });
}

const at = (path: string) => new ComponentContext().withPath(path);

Deno.test("withContext gives a new harness and leaves the old one alone", () => {
  const first = new ComponentTestHarness(Path).withContext(at("/a"));
  const second = first.withContext(at("/b"));
  assertEquals(first.renderString({ label: "at " }), "at /a");
  assertEquals(second.renderString({ label: "at " }), "at /b");
});

Deno.test("only renderStringAsync renders a component that waits", async () => {
  const harness = new ComponentTestHarness(Path).withContext(at("/a"));
  const props = { label: Promise.resolve("at ") };
  assertEquals(await harness.renderStringAsync(props), "at /a");
  assertThrows(() => harness.renderString(props), Error, "renderAsync");
});

Deno.test("props may be left out only when none is required", async () => {
  const Rule = () => html`<hr>`;
  const Hello = ({ name = "you" }: { name?: string } = {}) => text(name);
  const Strict = ({ name }: { name: string }) => text(name.trim());
  assertEquals(new ComponentTestHarness(Rule).renderString(), "<hr>");
  assertEquals(new ComponentTestHarness(Hello).renderString(), "you");
  const strict = new ComponentTestHarness(Strict);
  // @ts-expect-error: `name` is required
  await assertRejects(() => strict.renderStringAsync(), TypeError);
});

Deno.test("a component's result is refused in place of the component", () => {
  assertThrows(
    () => new ComponentTestHarness(text("a") as never),
    TypeError,
    "pass `Page` itself",
  );
});
