import { assert, assertEquals } from "@std/assert";
import { edit } from "./editor.ts";
import { DRAFT, SHOP } from "./shop.ts";

const TEMPLATES = [
  'ruitl A(u: 1?) {\n<a id={u} b="😀">{!"x"}</a>\n}',
  "ruitl A() {\n@Card(title: `${1}`) { <br> }\n}",
  'ruitl A() {\nfor x in "" { match x.at { _ => 1 } }\n}',
];

Deno.test("completion and hover never fail as a template is typed", async (t) => {
  await using editor = await edit(SHOP);
  const textDocument = { uri: editor.uri(DRAFT) };
  for (const text of TEMPLATES) {
    await t.step(JSON.stringify(text), async () => {
      const positions = [editor.set(DRAFT, "").position];
      let answered = 0;
      for (const char of text) {
        const end = positions[positions.length - 1];
        editor.change(DRAFT, { range: { start: end, end }, text: char });
        positions.push(editor.document(DRAFT).positionAt(Infinity));
        // It asks around the cursor as it goes, and everywhere at the end.
        const isWhole = editor.document(DRAFT).getText() === text;
        const answers = await Promise.all(
          positions.slice(isWhole ? 0 : -3).flatMap((position) =>
            ["completion", "hover"].map((method) =>
              editor.ask(method, { textDocument, position })
            )
          ),
        );
        answered += answers.filter((one) => one?.contents || one?.items.length)
          .length;
      }
      assert(answered > text.length, `only ${answered} answers had content`);
    });
  }
  // A question that TypeScript fails on is only logged.
  const logged = editor.client.all("window/logMessage")
    .filter(({ message }) => !message.startsWith("Started deno lsp"));
  assertEquals(logged, []);
});
