// What an editor shows or does unasked: colours, hints, highlights, tags and imports.
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { tempProject } from "../support/mod.ts";
import type { Json } from "./client.ts";
import { Editor } from "./editor.ts";
import { DRAFT, SHOP } from "./shop.ts";

const HEAD = 'import "../models.ts" { type User, money }\n\n' +
  "ruitl Draft(user: User) {\n  ";

Deno.test("assistance", async (t) => {
  await using editor = new Editor(
    await tempProject({
      ...SHOP,
      "dates.ts": "export const weekday = () => 1;\nexport type Season = 1;\n" +
        "export default function almanac() {}",
      "templates/Words.ruitl": "export const greeting = 1;",
    }),
  );
  assertEquals((await editor.project.ruitl(["compile"])).code, 0);
  const { capabilities } = await editor.client.initialize([editor.project.dir]);
  const set = (typed: string) => editor.set(DRAFT, `${HEAD}${typed}\n}\n`);
  const textAt = (range: Json) => editor.document(DRAFT).getText(range);
  const show = ({ range }: Json) =>
    editor.show({ uri: editor.uri(DRAFT), range }).slice(DRAFT.length + 2);

  await t.step("semantic tokens", async () => {
    const at = set("for tag in user.tags { {money(tag.length)} }");
    const { data } = await editor.ask("semanticTokens/full", at);
    const { tokenTypes } = capabilities.semanticTokensProvider.legend;
    const tokens: string[] = [];
    for (let i = 0, line = 0, character = 0; i < data.length; i += 5) {
      line += data[i];
      character = data[i + 1] + (data[i] ? 0 : character);
      const end = { line, character: character + data[i + 2] };
      const text = textAt({ start: { line, character }, end });
      tokens.push(`${text} ${tokenTypes[data[i + 3]]}`);
    }
    assertEquals(tokens, [
      "Draft function",
      "user variable",
      "User interface",
      "tag variable",
      "user variable",
      "tags property",
      "money function",
      "tag variable",
      "length property",
    ]);
  });

  await t.step("inlay hints, and none for generated calls", async () => {
    const at = set('const n = money(150);\n<p id={"a"}>{1}{n}</p>');
    const range = { start: at.position, end: { line: 9, character: 0 } };
    const hints = await editor.ask("inlayHint", { ...at, range });
    const edits = hints.map(({ position, label }: Json) => (
      { range: { start: position, end: position }, newText: `«${label}»` }
    ));
    assertStringIncludes(
      editor.edited(DRAFT, edits),
      'const n«: string» = money(«cents:»150);\n<p id={"a"}>{1}{n}</p>',
    );
  });

  await t.step("highlights and linked tags", async () => {
    const highlights = async (typed: string) =>
      (await editor.ask("documentHighlight", set(typed))).map(show);
    assertEquals(await highlights("const a = 1;\n{¦a}"), [
      "const «a» = 1;",
      "{«a»}",
    ]);
    assertEquals(await highlights("{us¦er.name}"), [
      "ruitl Draft(«user»: User) {",
      "{«user».name}",
    ]);
    const pair = ["<«p»><b></b></p>", "<p><b></b></«p»>"];
    assertEquals(await highlights("<p¦><b></b></p>"), pair);
    const linked = (typed: string) =>
      editor.ask("linkedEditingRange", set(typed));
    const { ranges } = await linked("<p><b></b></¦p>");
    assertEquals(ranges.map((range: Json) => show({ range })), pair);
    assertEquals(await linked("<p>a¦</p>"), null);
    assertEquals(await linked("<b¦r>"), null);
  });

  await t.step("unused names fade", async () => {
    set("const a = user;");
    await editor.diagnostics(DRAFT, []);
    const faded = editor.published(DRAFT).diagnostics
      .map(({ range, tags }: Json) => [textAt(range), ...tags]);
    assertEquals(faded, [["money", 1], ["a", 1]]);
  });

  await t.step("closing tags", async () => {
    for (
      const [typed, expected] of [
        ["<p>¦", "</p>"],
        ["<div><div>¦</div>", "</div>"],
        ["<ul>\n<li id={user.name}>¦\n</ul>", "</li>"],
        ["{[1].map(() => ruitl { <b>¦ })}", "</b>"],
        ["<style>¦", "</style>"],
        ["<ul><li>a</¦</ul>", "li>"],
        ["<p>¦a</p>", null],
        ["<br>¦", null],
        ["<my-icon />¦", null],
        ["<p>a >¦", null],
        ["<p id={1 >¦ 2}></p>", null],
        ["<p></¦p>", null],
      ]
    ) {
      const at = set(typed as string);
      assertEquals(
        await editor.client.request("ruitl/closingTag", at),
        expected,
        typed!,
      );
    }
  });

  await t.step("where markup can stand", async () => {
    const isMarkup = (typed: string) =>
      editor.client.request("ruitl/isMarkup", set(typed));
    for (
      const typed of [
        "¦ul>li",
        "<p>¦b</p>",
        "<p>a</p>¦b",
        "if user { ¦b }",
        '@Card(title: "") {\n¦b\n}',
        "{[1].map(() => ruitl { ¦b })}",
      ]
    ) assert(await isMarkup(typed), typed);
    for (
      const typed of [
        "{\n¦user.name}",
        "@Card(\n¦title\n)",
        "<a\n¦form></a>",
        "<style>\n¦p.a\n</style>",
        "<script>\n¦a.b\n</script>",
        "<pre ruitl:verbatim><!--\n¦b\n--></pre>",
        "/*\n¦b\n*/",
        "match user {\n¦b\n}",
        "}\nconst a = {\n¦b",
      ]
    ) assert(!await isMarkup(typed), typed);
  });

  await t.step("definition of `context` is its type", async () => {
    const at = set('@Card(title: "") { {con¦text.path} }');
    const found = await editor.ask("definition", at);
    assertEquals(found.length, 1);
    assertStringIncludes(editor.show(found[0]), "«ComponentContext»");
  });

  await t.step("`scoped` and a slot in a branch are known", async () => {
    const at = set("<style ruitl:scoped></style>@Card(...sco¦ped)");
    assertStringIncludes(
      (await editor.ask("hover", at)).contents.value,
      "scoped rules",
    );
    assertStringIncludes(
      show((await editor.ask("definition", at))[0]),
      "<«style»",
    );
    const slot = set('@Card(title: "") { if user { slot foo¦ter { a } } }');
    assertStringIncludes(
      (await editor.ask("hover", slot)).contents.value,
      "```ruitl\nfooter",
    );
  });

  await t.step("a completion or a quick fix adds an import", async () => {
    const top = HEAD.split("\n")[0];
    for (
      const [typed, name, line] of [
        ["{wee¦kday()}", "weekday", 'import "../dates.ts" { weekday }'],
        ["{alm¦anac()}", "almanac", 'import almanac from "../dates.ts";'],
        ["{gre¦eting}", "greeting", 'import "./Words.ruitl" { greeting }'],
        [
          "const a: Sea¦son = 1;{a}",
          "Season",
          'import "../dates.ts" { type Season }',
        ],
      ]
    ) {
      const at = set(`${typed}{money(user.tags.length)}`);
      const { items } = await editor.ask("completion", at);
      const found = items.filter(({ label }: Json) => label === name);
      assertEquals(found.length, 1, name);
      const expected = `${top}\n${line}\n\nruitl`;
      assertStringIncludes(
        editor.edited(DRAFT, found[0].additionalTextEdits),
        expected,
      );
      const diagnostics = await editor.diagnostics(DRAFT, [
        `unknown-name: ${name}`,
      ]);
      const [fix] = await editor.ask("codeAction", {
        ...at,
        range: diagnostics[0].range,
        context: { diagnostics },
      });
      assertStringIncludes(
        editor.edited(DRAFT, fix.edit.changes[editor.uri(DRAFT)]),
        expected,
      );
    }
  });
});
