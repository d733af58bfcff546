import { assert, assertEquals } from "@std/assert";
import { tempProject, waitFor } from "../support/mod.ts";
import { edit, Editor, NO_TYPESCRIPT } from "./editor.ts";
import { PAGE, SHOP } from "./shop.ts";

const WITH_PROGRESS = { capabilities: { window: { workDoneProgress: true } } };

Deno.test("indexing shows progress, unless the editor refuses", async () => {
  await using editor = await edit(SHOP, { ...NO_TYPESCRIPT, ...WITH_PROGRESS });
  const { client } = editor;
  const { params: { token } } = await client.next(
    "a token",
    ({ method }) => method === "window/workDoneProgress/create",
  );
  await waitFor(
    "the end",
    () => client.progress(token).join() === "begin,end",
  );

  const shown = client.all("$/progress").length;
  client.answers["window/workDoneProgress/create"] = () => Promise.reject("no");
  await editor.ask("references", editor.at(PAGE, "@¦Card"));
  await editor.components();
  assertEquals(client.all("window/workDoneProgress/create").length, 2);
  assertEquals(client.all("$/progress").length, shown);
});

Deno.test("indexing can be cancelled, and an open file is still served", async () => {
  // Far more than could be read while the cancellation is on its way.
  const body = "<p>{[1].map((n) => n + 1)}</p>".repeat(2000);
  const many = Array.from(
    { length: 200 },
    (_, i) => [`big/templates/C${i}.ruitl`, `ruitl C${i}() { ${body} }`],
  );
  await using editor = new Editor(
    await tempProject({ ...SHOP, ...Object.fromEntries(many) }),
  );
  const { client } = editor;
  client.onMessage = ({ params }) => {
    if (params?.value?.kind !== "report") return;
    client.notify("window/workDoneProgress/cancel", { token: params.token });
  };
  await client.initialize([editor.project.dir], {
    ...NO_TYPESCRIPT,
    ...WITH_PROGRESS,
  });
  await client.next("the end", ({ params }) => params?.value?.kind === "end");
  assert((await editor.components()).length < many.length);
  editor.open(PAGE);
  await editor.diagnostics(PAGE, []);
});
