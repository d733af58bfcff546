import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import process from "node:process";
import { scriptArguments, tempProject, waitFor } from "../support/mod.ts";
import { Client, frame, type Json } from "./client.ts";
import { edit, Editor, NO_TYPESCRIPT } from "./editor.ts";
import { CARD, DRAFT, PAGE, SHOP } from "./shop.ts";

const PARSE_ERROR = -32700;
const INVALID_REQUEST = -32600;
const METHOD_NOT_FOUND = -32601;
const INVALID_PARAMS = -32602;
const INTERNAL_ERROR = -32603;
const NOT_INITIALIZED = -32002;
const CANCELLED = -32800;

async function errorOf(client: Client, method: string, params?: unknown) {
  return (await client.start(method, params).response).error?.code;
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** An editor whose TypeScript never answers, and what that has been sent. */
async function editStalled(extra = {}) {
  const editor = new Editor(await tempProject({ ...SHOP, ".log": "" }));
  const { project } = editor;
  const command = [
    Deno.execPath(),
    ...scriptArguments("tests/lsp/stalled_deno.ts", project.path(".log")),
  ];
  const denoPath = project.path("stalled");
  const script = `#!/bin/sh\nexec ${
    command.map((one) => `'${one}'`).join(" ")
  }\n`;
  await Deno.writeTextFile(denoPath, script, { mode: 0o755 });
  await editor.client.initialize([project.dir], {
    ...extra,
    initializationOptions: { denoPath },
  });
  const childGets = (matches: (message: Json) => boolean) =>
    waitFor(
      "a message to the child",
      async () =>
        (await project.read(".log")).trim().split("\n")
          .map((line) => JSON.parse(line)).find(matches),
    );
  return { editor, childGets };
}

Deno.test("`ruitl lsp` lives from initialize to exit", async () => {
  await using client = new Client(scriptArguments("cli.ts", "lsp", "--stdio"));
  const textDocument = {
    uri: "untitled:1",
    languageId: "ruitl",
    version: 1,
    text: "ruitl A() {}",
  };
  const all = ["workspace/symbol", { query: "" }] as const;
  client.notify("textDocument/didOpen", { textDocument });
  assertEquals(await errorOf(client, ...all), NOT_INITIALIZED);
  assertEquals(await errorOf(client, "shutdown"), NOT_INITIALIZED);

  const { serverInfo } = await client.initialize([], NO_TYPESCRIPT);
  assertEquals(serverInfo.name, "ruitl");
  assertEquals(await client.request(...all), []);
  assertEquals(await errorOf(client, "initialize", {}), INVALID_REQUEST);
  client.notify("textDocument/didOpen", { textDocument });
  assertEquals((await client.request(...all)).length, 1);

  assertEquals(await client.request("shutdown"), null);
  assertEquals(await errorOf(client, ...all), INVALID_REQUEST);
  client.notify("exit");
  assertEquals(await client.exited, 0);
});

Deno.test("exit without shutdown gives 1", async () => {
  await using client = new Client();
  await client.initialize([]);
  client.notify("exit");
  assertEquals(await client.exited, 1);
});

Deno.test("the server ends with the editor's process", async () => {
  const editorProcess = new Deno.Command(Deno.execPath(), {
    args: ["eval", "await Deno.stdin.read(new Uint8Array(1))"],
    stdin: "piped",
  }).spawn();
  await using editor = await edit(SHOP, { processId: editorProcess.pid });
  editor.open(PAGE);
  const child = await waitFor("a child", () => editor.client.children[0]);
  await editorProcess.stdin.close();
  await editorProcess.status;
  assertEquals(await editor.client.exited, 1);
  await waitFor("the child to end", () => !isAlive(child));
});

Deno.test("bad messages and failing handlers do not end it", async () => {
  await using client = new Client();
  await client.initialize([]);
  client.write(frame("{not json"));
  client.write(frame("null") + frame('{"id":"odd"}'));
  client.write('Content-Type: none\r\n\r\n{"lost":true}');
  client.write("Content-Length: many\r\n\r\n");
  client.notify("$/cancelRequest");
  client.notify("no/such/notification");
  client.notify("textDocument/didOpen", { textDocument: null });
  assertEquals(await errorOf(client, "no/such/method"), METHOD_NOT_FOUND);
  assertEquals(await errorOf(client, "textDocument/hover", {}), INVALID_PARAMS);
  assertEquals(await errorOf(client, "workspace/symbol"), INTERNAL_ERROR);

  const request = {
    jsonrpc: "2.0",
    id: "😀",
    method: "workspace/symbol",
    params: { query: "😀" },
  };
  for (const byte of new TextEncoder().encode(frame(JSON.stringify(request)))) {
    client.write(Uint8Array.of(byte));
  }
  assertEquals(
    (await client.next("the answer", ({ id }) => id === "😀")).result,
    [],
  );
  const codesFor = (wanted: unknown) =>
    client.received.filter(({ id }) => id === wanted).map(({ error }) =>
      error.code
    ).sort();
  assertEquals(codesFor(null), [
    INVALID_REQUEST,
    PARSE_ERROR,
    PARSE_ERROR,
    PARSE_ERROR,
  ]);
  assertEquals(codesFor("odd"), [INVALID_REQUEST]);
  assertStringIncludes(client.failures.join(), "textDocument/didOpen failed");
});

Deno.test("with a real TypeScript", async (t) => {
  await using editor = await edit(SHOP);
  const { client } = editor;
  const typeOfX = async () =>
    /x: (\d+)/.exec(
      (await editor.ask("hover", editor.at(DRAFT, "{¦x}")))?.contents.value,
    )?.[1];

  await t.step("each request sees the text that it arrived at", async () => {
    editor.open(DRAFT, "ruitl A() {\nconst x = 0;\n{x}\n}");
    const numbers = Array.from({ length: 12 }, (_, i) => String(i + 1));
    const answers = numbers.map((n) => {
      editor.replace(DRAFT, `= ${Number(n) - 1};`, `= ${n};\n`);
      client.notify("textDocument/didSave", editor.at(DRAFT, ""));
      return typeOfX();
    });
    assertEquals(await Promise.all(answers), numbers);
  });

  await t.step("no old version is published", async () => {
    editor.set(DRAFT, "ruitl A() {\nconst x = 0;\n{x}{x.y}\n}");
    const marks = [];
    for (let i = 0; i < 8; i++) {
      // Edits land before, during and after checks.
      await new Promise((resolve) => setTimeout(resolve, 130 + i * 10));
      editor.replace(DRAFT, "{x.y", "{x.yy");
      const { version } = editor.document(DRAFT);
      // Once this is answered, the server has seen the edit.
      const { id, response } = client.start(
        "textDocument/foldingRange",
        editor.at(DRAFT, ""),
      );
      await response;
      const seenAt = client.received.findIndex((one) =>
        one.id === id && !one.method
      );
      marks.push({ seenAt, version });
    }
    await editor.diagnostics(DRAFT, ["unknown-field: yyyyyyyyy"]);
    for (const { seenAt, version } of marks) {
      const late = client.received.slice(seenAt)
        .filter(({ params }) =>
          params?.diagnostics && params.version < version
        );
      assertEquals(late, []);
    }
  });

  await t.step("a child that dies is replaced", async () => {
    Deno.kill(client.children[0], "SIGKILL");
    assertEquals(
      (await editor.labels(editor.at(PAGE, "@¦Card"))).includes("Card"),
      true,
    );
    await waitFor("types", async () => await typeOfX() === "0");
    assertEquals(client.children.length, 2);
  });

  await t.step("the child ends when the editor hangs up", async () => {
    assertEquals(await client.hangUp(), 1);
    await waitFor("the child to end", () => !isAlive(client.children[1]));
  });
});

Deno.test("with a TypeScript that never answers", {
  ignore: Deno.build.os === "windows",
}, async (t) => {
  const stalled = await editStalled();
  await using editor = stalled.editor;
  const { client } = editor;
  const startHover = () =>
    client.start("textDocument/hover", editor.at(PAGE, "user.¦name"));
  const responsesTo = (id: number) =>
    client.received.filter((one) => one.id === id && !one.method);
  editor.open(PAGE);
  const slow = startHover();
  const asked = await stalled.childGets(({ method }) =>
    method === "textDocument/hover"
  );

  await t.step("edits and other requests go on", async () => {
    editor.replace(PAGE, "title", "titel");
    await editor.diagnostics(PAGE, ["unknown-prop: titel"]);
    assert((await editor.labels(editor.at(PAGE, "@¦Card"))).includes("Card"));
    assertEquals(responsesTo(slow.id), []);
  });

  await t.step(
    "a cancellation reaches the child, and has one answer",
    async () => {
      client.notify("$/cancelRequest", { id: slow.id });
      client.notify("$/cancelRequest", { id: slow.id });
      assertEquals((await slow.response).error.code, CANCELLED);
      await stalled.childGets(({ method, params }) =>
        method === "$/cancelRequest" && params.id === asked.id
      );
      const instant = startHover();
      client.notify("$/cancelRequest", { id: instant.id });
      await instant.response;
      await editor.components();
      assertEquals([slow, instant].map(({ id }) => responsesTo(id).length), [
        1,
        1,
      ]);
    },
  );

  await t.step(
    "a long request uses the editor's token, which cancels it",
    async () => {
      const params = { ...editor.at(PAGE, "@¦Card"), workDoneToken: "mine" };
      const { response } = client.start("textDocument/references", params);
      await waitFor("progress", () => client.progress("mine").length);
      client.notify("window/workDoneProgress/cancel", { token: "mine" });
      const answer = await response;
      assertEquals(answer.error.code, CANCELLED);
      assertEquals(client.progress("mine"), ["begin", "end"]);
      const lastProgress = client.received.findLastIndex(({ method }) =>
        method === "$/progress"
      );
      assert(lastProgress < client.received.indexOf(answer));
    },
  );

  await t.step("shutdown cancels what is in flight", async () => {
    const { response } = startHover();
    await client.request("shutdown");
    assertEquals((await response).error.code, CANCELLED);
    await waitFor("the child to end", () => !isAlive(client.children[0]));
  });
});

Deno.test("the server asks in the middle of a request", async () => {
  await using editor = await edit(SHOP, NO_TYPESCRIPT);
  const { client } = editor;
  const startRename = () =>
    client.start("textDocument/rename", {
      ...editor.at(PAGE, "@¦Card"),
      newName: "Box",
    });
  client.answers["window/showMessageRequest"] = async ({ actions }) => {
    await editor.components();
    return actions[0];
  };
  assert((await startRename().response).result.changes[editor.uri(CARD)]);

  const question = Promise.withResolvers();
  client.answers["window/showMessageRequest"] = (_, id) => {
    question.resolve(id);
    return new Promise(() => {});
  };
  const rename = startRename();
  const id = await question.promise;
  client.notify("$/cancelRequest", { id: rename.id });
  assertEquals((await rename.response).error.code, CANCELLED);
  await client.next(
    "its own cancellation",
    ({ method, params }) => method === "$/cancelRequest" && params.id === id,
  );
  assertEquals(client.all("window/workDoneProgress/create"), []);
  assertEquals(client.all("$/progress"), []);
});
