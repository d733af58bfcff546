import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { tempProject, waitFor } from "../support/mod.ts";
import type { Json } from "./client.ts";
import { edit, Editor, NO_TYPESCRIPT } from "./editor.ts";
import { CARD, PAGE, SHOP } from "./shop.ts";

/** An editor that watches the disk, so that the server knows only what it says. */
const WATCHES = {
  ...NO_TYPESCRIPT,
  capabilities: {
    workspace: { didChangeWatchedFiles: { dynamicRegistration: true } },
  },
};

function orders<T>(items: T[]): T[][] {
  if (items.length <= 1) return [items];
  return items.flatMap((item, i) =>
    orders(items.toSpliced(i, 1)).map((rest) => [item, ...rest])
  );
}

Deno.test("the index follows the disk by itself, and open files win", async () => {
  await using editor = await edit(SHOP, NO_TYPESCRIPT);
  const { project } = editor;
  const becomes = (...expected: string[]) =>
    waitFor("the index", async () => {
      assertEquals(await editor.components(), expected);
      return true;
    });
  assertEquals(await editor.components(), [`Card ${CARD}`, `Page ${PAGE}`]);
  editor.open(PAGE);
  await project.write({
    [PAGE]: "ruitl Saved() {}",
    "templates/New.ruitl": "ruitl New() {}",
  });
  await becomes(`Card ${CARD}`, "New templates/New.ruitl", `Page ${PAGE}`);
  await Deno.rename(
    project.path("templates/ui"),
    project.path("templates/kit"),
  );
  await project.remove("templates/New.ruitl");
  await becomes("Card templates/kit/Card.ruitl", `Page ${PAGE}`);
  await project.remove("templates/kit");
  await editor.diagnostics(PAGE, ["unknown-component: Card"]);
  editor.close(PAGE);
  assertEquals(await editor.components(), [`Saved ${PAGE}`]);
});

Deno.test("a rename's events may come in any order", async () => {
  const name = (n: number) => `templates/A${n}.ruitl`;
  await using editor = await edit({ [name(0)]: "ruitl A() {}" }, WATCHES);
  const { client, project } = editor;
  await client.next(
    "watchers",
    ({ method }) => method === "client/registerCapability",
  );
  editor.open(name(0));
  const watched = (uri: string, type: number) =>
    client.notify("workspace/didChangeWatchedFiles", {
      changes: [{ uri, type }],
    });
  for (const [i, order] of orders([0, 1, 2, 3, 4]).entries()) {
    const [from, to] = [name(i), name(i + 1)];
    const [oldUri, newUri] = [editor.uri(from), editor.uri(to)];
    await Deno.rename(project.path(from), project.path(to));
    const events = [
      () => editor.close(from),
      () => editor.open(to),
      () =>
        client.notify("workspace/didRenameFiles", {
          files: [{ oldUri, newUri }],
        }),
      () => watched(oldUri, 3),
      () => watched(newUri, 1),
    ];
    for (const event of order) events[event]();
    assertEquals(await editor.components(), [`A ${to}`], String(order));
    editor.close(to);
    assertEquals(await editor.components(), [`A ${to}`], String(order));
    editor.open(to);
  }
});

Deno.test("the index follows what the editor creates and deletes", async () => {
  await using editor = await edit(SHOP, WATCHES);
  const { client, project } = editor;
  const files = (name: string) => ({ files: [{ uri: editor.uri(name) }] });
  await editor.components();
  await project.write({ "templates/new/New.ruitl": "ruitl New(a: 1) {}" });
  client.notify("workspace/didCreateFiles", files("templates/new"));
  await project.remove(CARD);
  client.notify("workspace/didDeleteFiles", files(CARD));
  assertEquals(await editor.components(), [
    "New templates/new/New.ruitl",
    `Page ${PAGE}`,
  ]);
  const flat = await editor
    .ask("documentSymbol", editor.at("templates/new/New.ruitl", ""));
  assertEquals(
    flat.map((one: Json) => [one.name, one.containerName]),
    [["New", undefined], ["a", "New"]],
  );
});

Deno.test("what keeps types from being checked is shown, until it is mended", async () => {
  const imports = {
    "@ruitl/runtime": "./.packages/runtime/mod.ts",
    "@ruitl/runtime/generated": "./.packages/runtime/generated.ts",
  };
  await using editor = await edit({
    ...SHOP,
    "deno.json": JSON.stringify({ imports }),
  });
  editor.open(PAGE, SHOP[PAGE].replace("user.name", "user.nam"));
  await editor.diagnostics(PAGE, ["runtime-missing: Page"]);
  const reexport = (name: string) =>
    `export * from "${import.meta.resolve(name)}";`;
  await editor.project.write(Object.fromEntries(
    Object.entries(imports).map(([name, path]) => [path, reexport(name)]),
  ));
  editor.client.notify("textDocument/didSave", editor.at(PAGE, ""));
  await editor.diagnostics(PAGE, ["unknown-field: nam"]);

  const exclude = ["**/*_ruitl.ts"];
  await editor.project.write({
    "deno.json": JSON.stringify({ imports, exclude }),
  });
  await editor.diagnostics(PAGE, ["deno-failed: Page"]);
});

Deno.test("each folder and each template folder is apart", async () => {
  const caller = "ruitl Page() { @Card() }";
  await using editor = new Editor(
    await tempProject({
      "a/deno.json": "{}",
      "a/templates/Page.ruitl": caller,
      "a/templates/ui/Card.ruitl": "ruitl Card() {}",
      "a/src/templates/Page.ruitl": caller,
      "a/node_modules/x/Hidden.ruitl": "ruitl Hidden() {}",
      "b/ruitl.toml": '[build]\ntemplate_dir = "app/views"',
      "b/app/views/pages/Page.ruitl": caller,
      "b/app/views/ui/Card.ruitl": "ruitl Card(size: number) {}",
      "b/app/Card.ruitl": "ruitl Card() {}",
      "c/templates/Late.ruitl": "ruitl Late() {}",
    }, { linked: false }),
  );
  const { client, project } = editor;
  await client.initialize([project.path("a"), project.path("b")], WATCHES);
  const expected = {
    "a/templates/Page.ruitl": [],
    "a/src/templates/Page.ruitl": ["unknown-component: Card"],
    "b/app/views/pages/Page.ruitl": ["missing-prop: Card"],
  };
  for (const [name, problems] of Object.entries(expected)) {
    editor.open(name);
    await editor.diagnostics(name, problems);
    editor.close(name);
  }
  assertEquals(await editor.components("Hidden"), []);
  const folders = (...names: string[]) =>
    names.map((name) => ({ uri: editor.uri(name), name }));
  client.notify("workspace/didChangeWorkspaceFolders", {
    event: { added: folders("c"), removed: folders("a", "b") },
  });
  assertEquals(await editor.components(), ["Late c/templates/Late.ruitl"]);
});

Deno.test("a lone file has types, whatever its name and its bytes", async () => {
  const name = "my files #1 100%/é 😀.ruitl";
  await using editor = new Editor(
    await tempProject({
      "my files #1 100%/Next.ruitl": "\uFEFFruitl Next(n: number) {}\r\n",
      "my files #1 100%/below/Far.ruitl": "ruitl Far() {}",
    }, { linked: false }),
  );
  await editor.client.initialize([]);
  // Editors escape more than they must, and not alike.
  const uri = editor.uri(name).replace("my", "%6dy").replace(
    "%C3%A9",
    "%c3%a9",
  );
  const text =
    '\uFEFFruitl A(s: string) { 😀 {s.lenght}\r\n\r\n😀 @Next(n: "😀")\r\n  {context.path}{range(0, 1)} }\r\n';
  editor.open(name, text, uri);
  await editor.diagnostics(name, [
    "unknown-field: lenght",
    'wrong-prop-type: "😀"',
  ]);
  assertEquals((await editor.components()).length, 2);

  const [next] = await editor.ask("definition", editor.at(name, "@N¦ext"));
  assertStringIncludes(editor.show(next), "Next.ruitl: ruitl «Next»(n");
  const { items } = await editor.ask(
    "completion",
    editor.at(name, "s.le¦nght"),
  );
  const { textEdit } = items.find(({ label }: Json) => label === "length");
  assertEquals(
    editor.edited(name, [textEdit]),
    text.replace("lenght", "length"),
  );
  assert(
    (await editor.labels(editor.at(name, "context.¦path"))).includes("nonce"),
  );
  const { changes } = await editor.ask("rename", {
    ...editor.at(name, "{¦s."),
    newName: "word",
  });
  assertEquals(
    editor.edited(name, changes[uri]),
    text.replace(/\bs\b/g, "word"),
  );

  const tidy = editor.edited(
    name,
    await editor.ask("formatting", editor.at(name, "")),
  );
  assert(tidy.startsWith("\uFEFFruitl A(s: string) {\r\n  😀"), tidy);
  assertEquals(tidy.match(/(?<!\r)\n/), null);
});
