import { assert, assertEquals } from "@std/assert";
import { edit } from "./editor.ts";
import { DRAFT, SHOP } from "./shop.ts";

/** Each is short, since the questions grow with the square of its length. */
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
        const answers = await Promise.all(
          positions.flatMap((position) =>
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
  const logged = editor.client.all("window/logMessage");
  assertEquals(logged.slice(1), []);
  assertEquals(editor.client.children.length, 1);
});
