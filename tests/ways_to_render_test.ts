// Every way of rendering a compiled page gives the same text: with WebAssembly,
// without it, and when a library brings its own copy of the runtime.
import { assertEquals } from "@std/assert";
import { copy } from "@std/fs";
import { join } from "@std/path";
import * as fc from "fast-check";
import { hostileText, SEEDED } from "../runtime/test_support.ts";
import { CHECKOUT, tempProject } from "./support/mod.ts";

const FIELD = `ruitl Field(s: string, ...attrs) {
  <label class={["a", s, { b: s }]} style={{ top: s, left: "0" }} ruitl:omit-empty>
    {s}<input type="text" class="c" id={context.id()} {...attrs}>{children}
  </label>
}`;

const PAGE = `ruitl Page(s: string, n: number) {
  for i in range(0, n) {
    @Field(s, title: s, class: s, formaction: s, disabled: i > 0) {
      <a href={\`/u/\${s}\`} title={s} ruitl:wrap={s}>{s}{i}{s.repeat(i * 20)}</a>
    }
  }
}`;

const SHOW =
  `if (Deno.args.includes("no-wasm")) Reflect.deleteProperty(globalThis, "WebAssembly");
  const { Page } = await import("./templates/mod.ts");
  const { HtmlBuffer } = await import("@ruitl/runtime");
  const pages = [];
  for (const props of JSON.parse(Deno.readTextFileSync("props.json"))) {
    const page = Page(props);
    const buffer = new HtmlBuffer();
    page.renderInto(buffer);
    const ways = new Set([
      page.render(),
      await page.renderAsync(),
      new TextDecoder().decode(page.toBytes()),
      buffer.toString(),
      await page.toResponse().text(),
      await new Response(page.toStream()).text(),
    ]);
    if (ways.size > 1) throw new Error("the ways differ on " + JSON.stringify(props));
    pages.push(...ways);
  }
  console.log(JSON.stringify(pages));`;

Deno.test("every way of rendering gives the same page for hostile text", async () => {
  const props = await fc.sample(
    fc.record({
      s: fc.tuple(hostileText, fc.constantFrom("", "\ud800", "\udc00")).map((
        parts,
      ) => parts.join("")),
      n: fc.nat(12),
    }),
    { ...SEEDED, numRuns: 150 },
  );
  await using project = await tempProject({
    "templates/Field.ruitl": FIELD,
    "templates/Page.ruitl": PAGE,
    "props.json": JSON.stringify(props),
    "show.ts": SHOW,
  });
  await project.ruitl(["compile"]);
  const show = (...args: string[]) =>
    project.deno(["run", "-qA", "show.ts", ...args]);
  const expected = await show();
  assertEquals(expected.stderr, "");
  assertEquals(JSON.parse(expected.stdout).length, props.length);
  assertEquals(await show("no-wasm"), expected);

  await copy(join(CHECKOUT, "runtime"), project.path("copy"));
  await Deno.remove(project.path("copy/deno.json"));
  const file = "templates/Field_ruitl.ts";
  await project.write({
    [file]: (await project.read(file)).replace(
      "@ruitl/runtime/generated",
      "../copy/generated.ts",
    ),
  });
  assertEquals(await show(), expected);
});
