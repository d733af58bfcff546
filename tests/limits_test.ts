// What 0.1.0 could do, at the edge of what Deno can. A lower limit would be a break.
import { assertEquals } from "@std/assert";
import { tempProject } from "./support/mod.ts";

const nested = (open: string, depth: number) =>
  `${open.repeat(depth)}x${" }".repeat(depth)}`;

Deno.test("deep nesting, deep recursion and a constant called globalThis", async () => {
  await using project = await tempProject({
    "templates/Bodies.ruitl": `ruitl Box() { {children} }\nruitl Bodies() { ${
      nested("@Box() { ", 210)
    } }`,
    "templates/Waits.ruitl": `ruitl Waits() { ${
      nested("await _ = 1 { ", 260)
    } }`,
    "templates/Deep.ruitl":
      "ruitl Deep(n: number) { if n > 0 { @Deep(n: n - 1) } else { x } }",
    "templates/Names.ruitl":
      'const globalThis = "x";\nconst Error = "";\nruitl Names() { {globalThis}{Error} }',
    "show.ts": `import { Bodies, Deep, Names, Waits } from "./templates/mod.ts";
      for (const page of [Bodies(), Waits(), Deep({ n: 2600 }), Names()]) console.log(await page.renderAsync());`,
  });
  assertEquals((await project.ruitl(["compile"])).stderr, "");
  assertEquals(await project.deno(["run", "-q", "show.ts"]), {
    code: 0,
    stdout: "x\n".repeat(4),
    stderr: "",
  });
});
