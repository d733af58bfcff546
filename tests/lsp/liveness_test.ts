import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { waitFor } from "../support/mod.ts";
import type { Json } from "./client.ts";
import { edit } from "./editor.ts";
import { CARD, PAGE, SHOP } from "./shop.ts";

/** These tests freeze a real `deno lsp` with a signal. */
const UNIX = { ignore: Deno.build.os === "windows" };

Deno.test("a slow request does not hold up the others", UNIX, async () => {
  await using editor = await edit(SHOP, {
    initializationOptions: { denoTimeout: 600 },
  });
  const { client } = editor;
  const hover = async (marked: string) =>
    (await editor.ask("hover", editor.at(PAGE, marked))).contents.value;
  await hover("user.¦name");
  const [main] = client.children;
  Deno.kill(main, "SIGSTOP");
  const slow = client.start(
    "textDocument/references",
    editor.at(CARD, "ruitl ¦Card"),
  );
  await editor.components();

  editor.open(PAGE, SHOP[PAGE].replace("user.tags", "user.tgas"));
  assertStringIncludes(await hover("user.¦name"), "What to call them.");
  await editor.diagnostics(PAGE, ["unknown-field: tgas"]);
  assert(!client.received.some(({ id, method }) => id === slow.id && !method));

  Deno.kill(main, "SIGCONT");
  assertEquals((await slow.response).result.length, 3);
  assertEquals(client.children.length, 2);
});

Deno.test("a Deno that hangs is replaced", UNIX, async () => {
  await using editor = await edit(SHOP, {
    initializationOptions: { denoTimeout: 1 },
  });
  const { client } = editor;
  editor.open(PAGE, SHOP[PAGE].replace("user.tags", "user.tgas"));
  const hung = await waitFor("a child", () => client.children[0]);
  Deno.kill(hung, "SIGSTOP");
  editor.replace(PAGE, "user.name", "user.nmae");
  await editor.diagnostics(PAGE, [
    "unknown-field: nmae",
    "unknown-field: tgas",
  ]);
  assert(
    client.all("window/logMessage")
      .some(({ message }) => /did not answer .* in 1 s/.test(message)),
  );
});

Deno.test("a rename reads generated files from the disk only while they are current", async () => {
  const user = (name: string, gap: string) =>
    `import "../models.ts" { type User }\nruitl ${name}(user: User) {${gap}{user.name} }\n`;
  const [same, stale, late] = ["Same", "Stale", "Late"]
    .map((name) => `templates/${name}.ruitl`);
  await using editor = await edit({
    ...SHOP,
    [same]: user("Same", " "),
    [stale]: user("Stale", " "),
    [late]: user("Late", " "),
  });
  const { project, client } = editor;
  const change = async (name: string, text: string) => {
    await project.write({ [name]: text });
    client.notify("workspace/didChangeWatchedFiles", {
      changes: [{ uri: editor.uri(name), type: 2 }],
    });
  };
  const renamed = async () => {
    const at = editor.at(PAGE, "user.¦name");
    const { changes } = await editor.ask("rename", { ...at, newName: "n" });
    return [same, stale, late].flatMap((name) =>
      changes[editor.uri(name)].map(({ range }: Json) =>
        editor.document(name).getText(range)
      )
    );
  };
  await project.ruitl(["compile"]);
  assertEquals(await renamed(), ["name", "name", "name"]);

  await change(late, user("Late", " if user { <b>a</b> } "));
  await project.ruitl(["compile"]);
  await change(stale, user("Stale", " if user { <b>a</b> } "));
  assertEquals(await renamed(), ["name", "name", "name"]);
});
