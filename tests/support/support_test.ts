import { assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { tempProject, waitFor } from "./mod.ts";

const SUPPORT = import.meta.resolve("./mod.ts");

Deno.test("a missing program skips its test, or fails it when tools are required", async () => {
  await using project = await tempProject({
    "a_test.ts": `import { testWith } from "${SUPPORT}";
      testWith("nvim", "edits", () => {});`,
  });
  const test = (RUITL_REQUIRE_TOOLS: string) =>
    project.deno(["test", "-A", "--no-check"], {
      env: { PATH: project.dir, RUITL_REQUIRE_TOOLS },
    });
  const skipped = await test("");
  assertEquals(skipped.code, 0, skipped.stderr);
  assertStringIncludes(skipped.stdout, "apt install neovim) ... ignored");
  const required = await test("1");
  assertEquals(required.code, 1);
  assertStringIncludes(required.stdout, "0 passed | 1 failed");
});

Deno.test("a snapshot fails when missing or different, and is written on request", async () => {
  await using project = await tempProject({
    "a.ts": `import { assertSnapshot } from "${SUPPORT}";
      await assertSnapshot(Deno.args[0], "snapshots/a.txt");`,
  });
  const compare = (text: string, UPDATE_SNAPSHOTS = "") =>
    project.deno(["run", "-A", "a.ts", text], { env: { UPDATE_SNAPSHOTS } });
  assertStringIncludes((await compare("one")).stderr, "a.txt is missing");
  await compare("one", "1");
  assertEquals((await compare("one")).code, 0);
  assertStringIncludes((await compare("two")).stderr, "a.txt differs");
});

Deno.test("a child's output is awaited in order, and its end is noticed", async () => {
  await using project = await tempProject();
  await using child = project.startDeno([
    "eval",
    `console.log(await new Response(Deno.stdin.readable).text());
     setInterval(() => {}, 1000);`,
  ], { stdin: "tick 1, tick 2" });
  assertEquals((await child.waitForOutput(/tick (\d)/))[1], "1");
  assertEquals((await child.waitForOutput(/tick (\d)/))[1], "2");
  assertEquals((await child.stop()).stdout, "tick 1, tick 2\n");
  await assertRejects(() => child.waitForOutput("tick"), Error, "it ended");
});

Deno.test("waitFor retries a probe that throws, and gives up at the deadline", async () => {
  let calls = 0;
  const third = () => {
    if (++calls < 3) throw new Error("not yet");
    return calls;
  };
  assertEquals(await waitFor("the third call", third), 3);
  await assertRejects(() => waitFor("rain", () => false, 1), Error, "for rain");
});
