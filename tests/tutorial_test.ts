// Follows docs/tutorial.md as its reader would: writes each file, runs each
// command, and looks in a browser for what the text says will be there.
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { openBrowser } from "./support/browser.ts";
import { isClear, overlayHas, shows, until } from "./support/dev_page.ts";
import { codeBlocks } from "./support/docs/examples.ts";
import {
  CHECKOUT,
  freePort,
  Project,
  tempProject,
  testWith,
  waitFor,
} from "./support/mod.ts";

const FILE_NAME = /^(?:\/\/|#) ([\w/]+\.\w+)\n/;

/** A numbered section: its files in order, its commands, and what they print. */
function readStep(text: string) {
  const blocks = codeBlocks(text);
  const codeIn = (...languages: string[]) =>
    blocks.filter((it) => languages.includes(it.language)).map((it) => it.code);
  const files = codeIn("ruitl", "ts", "toml").map((code) => {
    const name = FILE_NAME.exec(code)?.[1];
    assert(name, `This block does not name its file:\n${code}`);
    return { [name]: `${code}\n` };
  });
  return {
    title: text.slice(0, text.indexOf("\n")),
    files,
    commands: codeIn("sh").flatMap((code) => code.split("\n")),
    output: codeIn("console").join("\n"),
  };
}

testWith("chromium", "the tutorial works as it is written", async (t) => {
  const port = freePort();
  const url = `http://127.0.0.1:${port}/`;
  const tutorial = await Deno.readTextFile(join(CHECKOUT, "docs/tutorial.md"));
  const steps = tutorial.replaceAll("3000", String(port))
    .split(/^## (?=\d)/m).slice(1).map(readStep);

  await using stack = new AsyncDisposableStack();
  const folder = stack.use(await tempProject({}, { linked: false }));
  const project = new Project(folder.path("guestbook"));
  const running = stack.use(new AsyncDisposableStack());
  const page = await stack.use(await openBrowser()).newPage();
  const says = (text: string) =>
    until(page, `document.body.innerText.includes(${JSON.stringify(text)})`);
  const argumentsOf = (command: string) => command.split(" ").slice(1);
  const deno = async (command: string) => {
    const { code, stdout, stderr } = await project.deno(argumentsOf(command));
    assertEquals(code, 0, `${command}\n${stdout}${stderr}`);
    return stdout;
  };
  const writeAll = (files: Record<string, string>[]) =>
    project.write(Object.assign({}, ...files));

  const actions: ((step: ReturnType<typeof readStep>) => Promise<void>)[] = [
    async ({ commands: [scaffold, cd, dev] }) => {
      await folder.ruitl(argumentsOf(scaffold));
      assertEquals(cd, "cd guestbook");
      const toml = await project.read("ruitl.toml");
      await project.write({ "ruitl.toml": toml.replace("3000", String(port)) });
      const args = [...argumentsOf(dev), "--reload-port=0"];
      await running.use(project.startDeno(args)).waitForOutput("Ready at");
      await page.goto(url);
      await shows(page, "Hello, world!");
    },
    async ({ files, commands: [rm] }) => {
      await writeAll(files);
      await shows(page, "Guestbook");
      for (const name of argumentsOf(rm).slice(1)) await project.remove(name);
    },
    async ({ files }) => {
      await writeAll(files);
      await waitFor("the reader's own server", async () => {
        const response = await fetch(`${url}nowhere`).catch(() => undefined);
        return await response?.text() === "Not found";
      });
      await says("Nobody has signed yet.");
    },
    async ({ files }) => {
      await writeAll(files.slice(0, -1));
      await overlayHas(page, "entries");
      await writeAll(files.slice(-1));
      await says("Tags like <b> are just text");
      await isClear(page);
      await until(
        page,
        `getComputedStyle(document.querySelector("h2")).fontSize === "16px"`,
      );
    },
    async ({ commands: [check], output }) => {
      const file = "templates/Entries.ruitl";
      const good = await project.read(file);
      await project.write({ [file]: good.replace("entry.name", "entry.nmae") });
      const { stderr } = await project.deno(argumentsOf(check));
      assertStringIncludes(stderr, output);
      await overlayHas(page, "did you mean `name`?");
      await project.write({ [file]: good });
      await says("The host");
      await isClear(page);
    },
    async ({ files }) => {
      await writeAll(files);
      await page.getByLabel("Name").fill("A guest");
      await page.getByRole("button", { name: "Sign" }).click();
      await says("Please write a little more.");
      await page.getByLabel("Message").fill("What a fine site");
      await page.getByRole("button", { name: "Sign" }).click();
      await says("A guest");
      await says("What a fine site");
    },
    async ({ files }) => {
      await writeAll(files);
      await says("You are visitor number");
      const sent = await waitFor(
        "the page",
        async () => (await fetch(url)).text(),
      );
      const order = sent.match(/Counting visitors|<form|You are visitor/g);
      assertEquals(order, ["Counting visitors", "<form", "You are visitor"]);
    },
    async ({ files, commands }) => {
      await writeAll(files);
      let printed = "";
      for (const command of commands) printed = await deno(command);
      assertStringIncludes(printed, "2 passed");
    },
    async ({ commands: [bundle, serve] }) => {
      await running.disposeAsync();
      await deno(bundle);
      // The bundle must run where there is nothing else.
      await using elsewhere = await tempProject({
        "dist/server.js": await project.read("dist/server.js"),
      }, { linked: false });
      await using server = elsewhere.startDeno(argumentsOf(serve));
      await server.waitForOutput("Listening");
      await page.goto(url);
      await says("You are visitor number 1.");
    },
  ];

  assertEquals(steps.length, actions.length);
  for (const [i, step] of steps.entries()) {
    if (!await t.step(step.title, () => actions[i](step))) break;
  }
});
