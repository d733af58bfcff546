import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { answers } from "../cli/dev/network.ts";
import { startDevServer } from "../mod.ts";
import { devProject, home, MAIN } from "./support/dev_project.ts";
import { waitFor } from "./support/mod.ts";

const ignore = Deno.build.os === "windows";

/** Listens as another tool would, and calls `onReload` for each reload event. */
async function listenOn(port: number | string, onReload = () => {}) {
  const source = new EventSource(`http://127.0.0.1:${port}/ruitl/reload`);
  const listener = { reloads: 0, [Symbol.dispose]: () => source.close() };
  source.addEventListener("reload", () => {
    listener.reloads++;
    onReload();
  });
  await new Promise((resolve) => source.onopen = resolve);
  return listener;
}

Deno.test("the reload event comes only once the new app answers", async () => {
  await using project = await devProject();
  await using dev = project.dev();
  await dev.waitForOutput(`Ready at ${project.url}`);
  const pages: Promise<string>[] = [];
  using _ = await listenOn(
    project.reloadPort,
    () => void pages.push(project.get()),
  );

  await project.save("second");
  await waitFor("a reload", () => pages.length === 1);
  assertStringIncludes(await pages[0], "<h1>second</h1>");

  await project.write({
    "src/main.ts": MAIN.replace(
      'Deno.env.get("RUITL_RELOAD_URL")',
      '"/changed"',
    ),
  });
  await waitFor("another", () => pages.length === 2);
  assertStringIncludes(await pages[1], "/changed");
});

Deno.test("the app restarts for what it imports, and for listed paths", async () => {
  const main = `import { text } from "../messages.ts";
    const note = Deno.readTextFileSync("content/note.txt");
    Deno.serve({ port: Number(Deno.env.get("PORT")), hostname: "127.0.0.1" }, () => new Response(text + note));`;
  await using project = await devProject({
    "src/main.ts": main,
    "messages.ts": 'export const text = "a";',
    "content/note.txt": "1",
  }, 'cmd = "deno run -qA src/main.ts"\nwatch_paths = ["content"]');
  await using dev = project.dev();
  await dev.waitForOutput("Ready at");
  const becomes = (text: string) =>
    waitFor(text, async () => await project.get() === text);

  await project.write({ "messages.ts": 'export { text } from "./fr/all.ts";' });
  await dev.waitForOutput("exited with code 1");
  await project.write({ "fr/all.ts": 'export const text = "b";' });
  await becomes("b1");
  await project.write({ "content/note.txt": "2" });
  await becomes("b2");
});

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGKILL"] as const) {
  Deno.test(`${signal} leaves no process behind`, { ignore }, async () => {
    await using project = await devProject({
      "my tasks/deno.json": JSON.stringify({
        tasks: { start: "cd .. && deno run -qA src/main.ts" },
      }),
      "src/main.ts": `Deno.addSignalListener("SIGTERM", () => {});\n${MAIN}`,
    });
    await using dev = project.dev(
      "--cmd",
      `cd "my tasks" && deno task 'start'`,
    );
    await dev.waitForOutput("Ready at");
    const isUp = () => answers({ host: "127.0.0.1", port: project.port });
    assert(await isUp());
    const { code } = await dev.stop(signal);
    if (signal === "SIGKILL") {
      await waitFor("the app to end", async () => !await isUp());
    } else assertEquals([code, await isUp()], [0, false]);
  });
}

Deno.test("a port in use names the setting to change", async () => {
  await using project = await devProject();
  for (
    const [port, setting] of [
      [project.reloadPort, "`--reload-port`"],
      [project.port, "`[server] port` in ruitl.toml"],
    ] as const
  ) {
    using _ = Deno.listen({ hostname: "127.0.0.1", port });
    const { code, stderr } = await project.dev().finished;
    assertEquals(code, 1);
    assertEquals(
      stderr,
      `error[port-in-use]: port ${port} is in use; stop the program that has it, or choose another with ${setting}\n`,
    );
  }
});

Deno.test("hot_reload = false restarts the app and tells no browser", async () => {
  await using project = await devProject(
    {},
    'cmd = "deno run -qA src/main.ts"\nhot_reload = false',
  );
  await using dev = project.dev();
  await dev.waitForOutput("Ready at");
  using listener = await listenOn(project.reloadPort);
  await project.save("second");
  await dev.waitForOutput("Restarted at");
  const page = await project.get();
  assertStringIncludes(page, "second");
  assert(!page.includes("reload.js"));
  assertEquals(listener.reloads, 0);
});

Deno.test("watch = false compiles once, and ends with the command", async () => {
  await using project = await devProject({}, "watch = false");
  assertEquals((await project.dev().finished).code, 0);
  assert(await project.exists("templates/Home_ruitl.ts"));
  const { code, stderr } = await project.dev("--cmd", "exit 3").finished;
  assertEquals([code, stderr], [
    1,
    "error[app-exited]: `exit 3` exited with code 3\n",
  ]);
});

Deno.test("a changed ruitl.toml applies, and a broken one is survived", async () => {
  await using project = await devProject({ "views/Home.ruitl": home("view") });
  await using dev = project.dev();
  await dev.waitForOutput("Ready at");
  const toml = await project.read("ruitl.toml");
  await project.write({ "ruitl.toml": `${toml}[build` });
  await dev.waitForOutput("invalid-toml");
  assertStringIncludes(await project.get(), "first");
  await project.write({
    "ruitl.toml": `${toml}[build]\ntemplate_dir = "views"`,
  });
  await dev.waitForOutput("Ready at");
  assert(await project.exists("views/Home_ruitl.ts"));
});

Deno.test("what the app writes, and a static file, restart nothing", async () => {
  await using project = await devProject({
    "src/main.ts": `Deno.writeTextFileSync("src/app.log", "up");\n${MAIN}`,
  });
  await using dev = project.dev();
  await dev.waitForOutput("Ready at");
  const pid = await project.get("pid");
  using listener = await listenOn(project.reloadPort);
  await project.write({ "static/app.js": "" });
  await waitFor("a reload", () => listener.reloads);
  assertEquals(await project.get("pid"), pid);
});

Deno.test("startDevServer with no command fires after each good compile", async () => {
  await using project = await devProject({}, "");
  const oks: boolean[] = [];
  await using dev = await startDevServer({
    config: project.path("ruitl.toml"),
    reloadPort: 0,
    onCompile: (result) => oks.push(result.ok),
  });
  using listener = await listenOn(new URL(dev.reloadUrl).port);
  await project.save("</b>");
  await waitFor("the error", () => oks.length === 2);
  await project.save("fixed");
  await waitFor("a reload", () => listener.reloads);
  assertEquals([oks, listener.reloads], [[true, false, true], 1]);
});
