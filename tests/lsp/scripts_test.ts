// Requests that start in a TypeScript file, and renames that another server made.
import { assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { waitFor } from "../support/mod.ts";
import type { Json } from "./client.ts";
import { edit, type Editor, NO_TYPESCRIPT } from "./editor.ts";
import { CARD, PAGE, SHOP } from "./shop.ts";

const FILES = {
  ...SHOP,
  "templates/Note.ruitl": `import "./mod.ts" { Card as Sheet }
ruitl Note(a: boolean) { @Sheet(title: "") { if a { slot footer { b } } } }`,
  "main.ts": `import { Card, type CardProps } from "./templates/mod.ts";
import { Page } from "./templates/Page_ruitl.ts";
const props: CardProps = { title: "a" };
const user = { name: "Ann", role: "guest" as const, tags: ["b"].toReversed() };
console.log(\`\${Card(props)}\${Card({ title: "b", tone: "loud" })}\`, Page.length);
`,
};

async function compiled(editor: Editor): Promise<void> {
  const { code, stderr } = await editor.project.ruitl(["compile"]);
  assertEquals(code, 0, stderr);
}

Deno.test("from a script", async (t) => {
  await using editor = await edit(FILES);
  const { project } = editor;
  await compiled(editor);
  const show = async (method: string, name: string, marked: string) =>
    (await editor.ask(method, editor.at(name, marked)))
      .map((one: Json) => editor.show(one)).sort();

  await t.step("definition and references reach templates", async () => {
    assertEquals(await show("definition", "main.ts", "{Ca¦rd(props"), [
      `${CARD}: ruitl «Card»(title: string) {`,
    ]);
    assertEquals(await show("definition", "main.ts", "to¦ne"), [
      `${CARD}: «tone»: "calm" | "loud" = "calm",`,
    ]);
    assertEquals(await show("references", "models.ts", "function mo¦ney"), [
      'models.ts: export function «money»(cents: number, sign = "$"): string {',
      `${PAGE}: <p>{«money»(150)}</p>`,
      `${PAGE}: import "../models.ts" { type User, «money» }`,
    ]);
  });

  await t.step("a move is followed by templates and scripts", async () => {
    const moved = async (from: string, to: string) => {
      const { changes } = await editor.client.request(
        "workspace/willRenameFiles",
        { files: [{ oldUri: editor.uri(from), newUri: editor.uri(to) }] },
      ) ?? {};
      return Object.entries<Json[]>(changes ?? {}).flatMap(([uri, edits]) =>
        edits.map(({ range, newText }) => {
          const name = editor.name(uri);
          return `${name}: ${editor.document(name).getText(range)} ${newText}`;
        })
      );
    };
    editor.open(
      "templates/A.ruitl",
      'import "./ui/Card.ruitl" { Card }\nruitl A() { <img ruitl:asset src="./ui/a.svg#b"> }',
    );
    assertEquals(await moved("models.ts", "lib/user.ts"), [
      `${PAGE}: ../models.ts ../lib/user.ts`,
    ]);
    assertEquals(await moved(PAGE, "templates/pages/Home.ruitl"), [
      `${PAGE}: ../models.ts ../../models.ts`,
      "main.ts: ./templates/Page_ruitl.ts ./templates/pages/Home_ruitl.ts",
    ]);
    assertEquals(await moved("templates/ui", "templates/kit"), [
      "templates/A.ruitl: ./ui/Card.ruitl ./kit/Card.ruitl",
      "templates/A.ruitl: ./ui/a.svg#b ./kit/a.svg#b",
    ]);
    assertEquals(await moved("templates", "views"), []);
    editor.close("templates/A.ruitl");
  });

  await t.step(
    "a rename changes templates, and no generated file",
    async () => {
      const rename = (name: string, marked: string, newName: string) =>
        editor.ask("rename", { ...editor.at(name, marked), newName });
      await assertRejects(
        () => rename("main.ts", ".toRev¦ersed", "a"),
        Error,
        "built in",
      );
      await assertRejects(
        () => rename("main.ts", "to¦ne", "footer"),
        Error,
        "already",
      );
      for (
        const [name, marked, newName] of [
          ["main.ts", '{ tit¦le: "b"', "heading"],
          [CARD, "foo¦ter", "end"],
          ["main.ts", "{Ca¦rd(props", "Box"],
          ["main.ts", ": BoxPr¦ops", "PanelProps"],
          ["models.ts", "function mo¦ney", "price"],
          ["models.ts", "  na¦me:", "nick"],
        ]
      ) {
        const answer = await rename(name, marked, newName);
        const names = Object.keys(answer.changes).map((uri) =>
          editor.name(uri)
        );
        assertEquals(names.filter((one) => /_ruitl|mod\.ts/.test(one)), []);
        await editor.apply(answer);
      }
      assertStringIncludes(
        await project.read(PAGE),
        "@Panel(heading: user.nick) {\n    <p>{price(150)}",
      );
      assertStringIncludes(
        await project.read("templates/Note.ruitl"),
        "slot end {",
      );
      await compiled(editor);
      const ran = await project.deno(["run", "--check", "main.ts"]);
      assertEquals(ran.code, 0, ran.stderr);
    },
  );
});

Deno.test("a rename in generated files is offered for the templates", async () => {
  await using editor = await edit(SHOP, NO_TYPESCRIPT);
  const { client, project } = editor;
  await compiled(editor);
  client.answers["window/showMessageRequest"] = ({ actions }) => actions[0];
  const rewrite = async (name: string, change: (code: string) => string) => {
    const path = name.replace(".ruitl", "_ruitl.ts");
    await project.write({ [path]: change(await project.read(path)) });
    client.notify("workspace/didChangeWatchedFiles", {
      changes: [{ uri: editor.uri(path), type: 2 }],
    });
  };
  const carriedOver = async (count: number) => {
    const { edit } = await waitFor(
      "the edit",
      () => client.all("workspace/applyEdit")[count - 1],
    );
    await editor.apply(edit);
    await compiled(editor);
  };

  // This is no rename, and is not asked about.
  await rewrite(PAGE, (code) => `${code}\nconsole.log(1);\n`);
  await rewrite(
    CARD,
    (code) =>
      code.replace("  title: string", "  heading: string")
        .replace("?.title", "?.heading")
        .replace("    title,", "    heading: title,"),
  );
  await carriedOver(1);
  assertEquals(
    await project.read(CARD),
    SHOP[CARD].replaceAll("title", "heading"),
  );
  await rewrite(PAGE, (code) => code.replace("user.name", "user.nick"));
  await carriedOver(2);
  assertStringIncludes(await project.read(PAGE), "@Card(heading: user.nick)");
  assertEquals(
    client.all("window/showMessageRequest")
      .map(({ message }) => message.split(" in code")[0]),
    ["`title` was renamed to `heading`", "`name` was renamed to `nick`"],
  );
});
