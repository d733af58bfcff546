import { assertEquals, assertStringIncludes } from "@std/assert";
import { waitFor } from "../support/mod.ts";
import type { Json } from "./client.ts";
import { edit, NO_TYPESCRIPT } from "./editor.ts";
import { CARD, DRAFT, PAGE, SHOP } from "./shop.ts";

Deno.test("with TypeScript", async (t) => {
  await using editor = await edit({
    ...SHOP,
    "main.ts": 'import { Card } from "./templates/mod.ts";\n' +
      'Card({ title: "Hi" });\n',
  });
  editor.open(PAGE);
  const ask = (method: string, name: string, marked: string, extra = {}) =>
    editor.ask(method, { ...editor.at(name, marked), ...extra });
  const places = async (...question: Parameters<typeof ask>) =>
    (await ask(...question)).map((one: Json) => editor.show(one)).sort();
  const hover = async (marked: string) =>
    (await ask("hover", PAGE, marked))?.contents.value;

  await t.step("hover", async () => {
    assertEquals(
      await hover("@C¦ard"),
      '```ruitl\nruitl Card(\n  title: string,\n  tone: "calm" | "loud" = "calm",\n' +
        "  footer?: Html,\n  children?: Html,\n)\n```\nA box with a heading.",
    );
    assertEquals(
      await hover("ti¦tle:"),
      "```ruitl\ntitle: string\n```\nShown at the top.",
    );
    assertStringIncludes(await hover("user.na¦me"), "User.name: string");
    assertStringIncludes(await hover("{t¦ag}"), "const tag: string");
    assertStringIncludes(
      await hover("if n¦ote"),
      "note: string | null | undefined\n",
    );
    assertStringIncludes(await hover("{n¦ote}"), "note: string\n");
    assertStringIncludes(await hover("<¦p>"), "paragraph");
    assertEquals(await hover("</¦i>"), undefined);
    const children = await ask("hover", CARD, "{chil¦dren}");
    assertStringIncludes(children.contents.value, "children: Html | undefined");
  });

  await t.step("definition", async () => {
    const expected = {
      "@C¦ard": `${CARD}: ruitl «Card»(title: string) {`,
      "ti¦tle:": `${CARD}: «title»: string,`,
      "user.na¦me": "models.ts: «name»: string;",
      "{mo¦ney":
        'models.ts: export function «money»(cents: number, sign = "$"): string {',
      "user: U¦ser": "models.ts: export interface «User» {",
      "{t¦ag}": `${PAGE}: for «tag» in user.tags {`,
      "in us¦er": `${PAGE}: ruitl Page(«user»: User, note: string?) {`,
    };
    for (const [marked, place] of Object.entries(expected)) {
      assertEquals(await places("definition", PAGE, marked), [place]);
    }
    assertEquals(await places("typeDefinition", PAGE, "in us¦er"), [
      "models.ts: export interface «User» {",
    ]);
    assertEquals(await places("definition", CARD, "{chil¦dren}"), [
      `${CARD}: ruitl «Card»(title: string) {`,
    ]);
  });

  await t.step("references", async () => {
    const context = { includeDeclaration: false };
    assertEquals(await places("references", PAGE, "@C¦ard", { context }), [
      'main.ts: import { «Card» } from "./templates/mod.ts";',
      'main.ts: «Card»({ title: "Hi" });',
      `${PAGE}: @«Card»(title: user.name) {`,
    ]);
    context.includeDeclaration = true;
    assertEquals(await places("references", CARD, "{ti¦tle}", { context }), [
      'main.ts: Card({ «title»: "Hi" });',
      `${PAGE}: @Card(«title»: user.name) {`,
      `${CARD}: <h2>{«title»}</h2>`,
      `${CARD}: ruitl Card(«title»: string) {`,
      `${CARD}: «title»: string,`,
    ]);
    assertEquals(await places("references", PAGE, "{t¦ag}", { context }), [
      `${PAGE}: <i>{«tag»}</i>`,
      `${PAGE}: for «tag» in user.tags {`,
    ]);
  });

  await t.step("signature help", async () => {
    const active = async (typed: string) => {
      const text = `import "../models.ts" { money }\nruitl A() {\n${typed}\n}`;
      const help = await editor.ask("signatureHelp", editor.set(DRAFT, text));
      if (!help) return;
      const { label, parameters } = help.signatures[0];
      const part = parameters[help.activeParameter].label;
      return typeof part === "string" ? part : label.slice(...part);
    };
    assertEquals(await active("@Card(¦"), "title: string");
    assertEquals(
      await active('@Card(title: "", ¦)'),
      'tone: "calm" | "loud" = "calm"',
    );
    assertEquals(await active("@Card(footer: ¦)"), "footer?: Html");
    assertEquals(await active("@Card(title: money(¦))"), "cents: number");
    assertEquals(await active("{money(1, ¦"), "sign?: string");
    assertEquals(await active("{mo¦ney}"), undefined);
    editor.close(DRAFT);
  });

  await t.step("type errors come, are mended, and follow callees", async () => {
    await editor.diagnostics(PAGE, []);
    editor.replace(PAGE, "user.name", "user.nam");
    const [{ range, message }] = await editor.diagnostics(PAGE, [
      "unknown-field: nam",
    ]);
    assertStringIncludes(message, "name");
    const [fix] = await ask("codeAction", PAGE, "", { range });
    editor.change(PAGE, {
      text: editor.edited(PAGE, fix.edit.changes[editor.uri(PAGE)]),
    });
    assertEquals(editor.document(PAGE).getText(), SHOP[PAGE]);
    await editor.diagnostics(PAGE, []);

    editor.open(CARD, SHOP[CARD].replaceAll("title: string", "title: number"));
    await editor.diagnostics(PAGE, ["wrong-prop-type: user.name"]);
    editor.close(CARD);
    await editor.diagnostics(PAGE, []);
  });

  await t.step("a module on the disk, or open, is followed", async () => {
    const models = SHOP["models.ts"];
    await editor.project.write({
      "models.ts": models.replace("tags", "labels"),
    });
    await editor.diagnostics(PAGE, ["unknown-field: tags"]);
    editor.open("models.ts", models);
    await editor.diagnostics(PAGE, []);
  });

  await t.step(
    "callers that come and go on the disk are followed",
    async () => {
      const callers = (count: number) =>
        waitFor(`${count} callers`, async () => {
          const found = await places("references", PAGE, "ruitl P¦age");
          return found.filter((one: string) => one.startsWith("new.ts"))
            .length === count;
        });
      await editor.project.write({
        "new.ts":
          'import { Page } from "./templates/mod.ts";\nconsole.log(Page);',
      });
      await callers(2);
      await editor.project.remove("new.ts");
      await callers(0);
    },
  );
});

Deno.test("without TypeScript", async (t) => {
  const textDocument = {
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  };
  await using editor = await edit(SHOP, {
    ...NO_TYPESCRIPT,
    capabilities: { textDocument },
  });

  await t.step("quick fixes", async () => {
    for (
      const [typed, problem, mended] of [
        ['@Crad(title: "")', "unknown-component: Crad", '@Card(title: "")'],
        ['@Card(titel: "")', "unknown-prop: titel", '@Card(title: "")'],
        ["@Card()", "missing-prop: Card", "@Card(title: )"],
        [
          '{format!("{}!", n)}',
          'rust-expression: format!("{}!", n)',
          "{`${n}!`}",
        ],
        ["<p clas='a'></p>", "misspelt-attribute: clas", "<p class='a'></p>"],
      ]
    ) {
      const file = (body: string) => `ruitl A(n: number) { ${body} }`;
      const at = editor.set(DRAFT, file(typed));
      const [{ range }] = await editor.diagnostics(DRAFT, [problem]);
      const [{ edit }] = await editor.ask("codeAction", { ...at, range });
      assertEquals(
        editor.edited(DRAFT, edit.changes[editor.uri(DRAFT)]),
        file(mended),
      );
    }
  });

  await t.step("callers follow a component, and closing clears", async () => {
    editor.open(PAGE);
    editor.open(CARD, SHOP[CARD].replace("Html?", "Html"));
    await editor.diagnostics(PAGE, ["missing-prop: Card"]);
    editor.close(PAGE);
    editor.close(CARD);
    await editor.components();
    const uri = editor.uri(PAGE);
    const published = editor.client.all("textDocument/publishDiagnostics");
    assertEquals(published.findLast((one) => one.uri === uri), {
      uri,
      diagnostics: [],
    });
  });

  await t.step("definition, references and completion still work", async () => {
    const at = editor.at(PAGE, "@C¦ard");
    assertEquals((await editor.ask("definition", at))[0].uri, editor.uri(CARD));
    assertEquals((await editor.ask("references", at)).length, 3);
    const labels = await editor.labels(editor.at(PAGE, "{¦note}"));
    assertEquals(labels.slice(0, 2), ["user", "note"]);
    const path = editor.set(DRAFT, 'import "./ui/¦Card.ruitl" { Card }');
    assertEquals(
      (await editor.ask("definition", path))[0].uri,
      editor.uri(CARD),
    );
  });

  await t.step("the user is told once", () => {
    const [warning, ...more] = editor.client.all("window/showMessage");
    assertStringIncludes(warning.message, "cannot run Deno");
    assertEquals(more, []);
  });

  await t.step("a plain editor gets no tab stops", async () => {
    const { items } = await editor.ask(
      "completion",
      editor.set(DRAFT, "ruitl A() { @¦ }"),
    );
    const card = items.find(({ label }: Json) => label === "Card");
    assertEquals(card.textEdit.newText, "Card(title: )");
  });

  await t.step("symbols", async () => {
    const text = "type Id = 1;\nfunction f() {}\n" +
      'ruitl Rows(id: Id) { fragment "rows" { <hr> } }';
    const symbols = await editor.ask("documentSymbol", editor.set(DRAFT, text));
    const names = (
      { name, children = [] }: Json,
    ) => [name, ...children.flatMap(names)];
    assertEquals(symbols.map(names), [["Id"], ["f"], ["Rows", "id", '"rows"']]);
    assertEquals(await editor.components("crd"), [`Card ${CARD}`]);
  });

  await t.step("folding", async () => {
    const ranges = await editor.ask("foldingRange", editor.at(CARD, ""));
    assertEquals(
      ranges.map((one: Json) => [one.startLine, one.endLine]),
      [[1, 7], [2, 6], [10, 15], [11, 14]],
    );
  });

  await t.step("formatting touches only what changes", async () => {
    const untidy = SHOP[CARD].replace("    <h2>{title}", "<h2>{ title }");
    const edits = await editor.ask("formatting", editor.set(DRAFT, untidy));
    assertEquals(edits.length, 1);
    assertEquals(editor.edited(DRAFT, edits), SHOP[CARD]);
    assertEquals(
      await editor.ask("formatting", editor.set(DRAFT, "ruitl A() {<b>")),
      [],
    );
  });
});
