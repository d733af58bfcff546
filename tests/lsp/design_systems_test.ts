import {
  assert,
  assertEquals,
  assertRejects,
  assertStringIncludes,
} from "@std/assert";
import type { Json } from "./client.ts";
import { edit, NO_TYPESCRIPT } from "./editor.ts";
import { DRAFT } from "./shop.ts";

const KIT = "templates/Kit.ruitl";
const PAGE = "templates/Page.ruitl";

/** `«before|after»` is text that the renames change. */
const MARKED = {
  [KIT]:
    `ruitl «Button|Action»(«tone|look» = "plain", ...«attrs|others»: HtmlAttributes<"button">) {
  <button class={«tone|look»} {...«attrs|others»}>@«Row|Line»(){children}</button>
}

private ruitl «Row|Line»() { <i>kit</i> }

ruitl Chip(«data-id|data-key»: number, "«x:y|size»": string?, ...rest: { «event|track»: string }) {
  <i title={rest.«event|track»}>{props["«data-id|data-key»"]}{props["«x:y|size»"]}</i>
}

ruitl List<T>(items: T[], «item|each»: (value: T, index: number) => Html, empty: Renderable = "") {
  for value, i in items { <li>{«item|each»(value, i)}</li> } else { {empty} }
}
`,
  [PAGE]:
    `const PAY = ruitl { @«Button|Action»(«tone|look»: "loud", type: "submit") { Pay } };

private ruitl Row() { <i>page</i> }

ruitl Page(«users|people»: { name: string }[]) {
  {PAY}@Row()
  @Chip(«data-id|data-key»: 1, "«x:y|size»": "a", «event|track»: "seen")
  @List(items: «users|people») {
    slot «item|each»(«user|person», i) { {i} {«user|person».name} }
  }
  @List(items: [1], «item|each»: («n|count») => ruitl { @«Button|Action»() { {«n|count»} of {«users|people».length} } })
}
`,
  "main.ts": `import { Chip, Page } from "./templates/mod.ts";
console.log(\`\${Page({ «users|people»: [{ name: "Ann" }] })}\`);
console.log(\`\${Chip({ "«data-id|data-key»": 2, «event|track»: "e" })}\`);
`,
};

function version(which: "$1" | "$2"): Record<string, string> {
  return Object.fromEntries(
    Object.entries(MARKED)
      .map(([name, text]) => [name, text.replace(/«(.*?)\|(.*?)»/g, which)]),
  );
}

const draft = (markup: string) =>
  `ruitl Draft(users: { name: string }[]) {\n  ${markup}\n}\n`;

Deno.test("completion knows the forms of a design system", async (t) => {
  const textDocument = {
    completion: { completionItem: { snippetSupport: true } },
  };
  await using editor = await edit(version("$1"), {
    capabilities: { textDocument },
  });
  /** Where the cursor is, the label to choose, what it gives, and labels not offered. */
  const cases: [string, string, string, ...string[]][] = [
    ["@Button(¦)", "type", "@Button(type: )", "href"],
    ["@Button(¦)", "tone", "@Button(tone: )"],
    ['@Button(id: "a", dis¦)', "disabled", "disabled: ${1:true})", "id"],
    ["@Button(aria-l¦)", "aria-label", "@Button(aria-label: )"],
    ["@Button(aria-¦)", "aria-label", "@Button(aria-label: )"],
    ['@Button(ty¦: "a")', "type", '@Button(type: "a")'],
    ['@Button(type: "¦")', "submit", '@Button(type: "submit")', "email"],
    ['@Button(type: "su¦', "submit", '@Button(type: "submit'],
    ["@Button(type: ¦)", '"reset"', '@Button(type: "reset")'],
    ["@Button(type: ¦)", "users", "@Button(type: users)"],
    ['@Button(role: "¦")', "tab", '@Button(role: "tab")'],
    ["@Chip(¦)", "x:y", '@Chip("x:y": )', "type"],
    ["@Chip(ev¦)", "event", "@Chip(event: )"],
    ["@Chi¦", "Chip", "@Chip(data-id: $1)", "Row"],
    ["<h2 ¦></h2>", "ruitl:tag", "<h2 ruitl:tag={$1}>", "ruitl:scoped"],
    ["<style ruitl:¦></style>", "ruitl:scoped", "<style ruitl:scoped>"],
    ["<title ruitl:once ¦></title>", "ruitl:head", "ruitl:head>", "ruitl:once"],
    ["<feed ruitl:xml><a ¦></a></feed>", "ruitl:once", "<a ruitl:once", "href"],
    [
      "@List(items: users) {\n  ¦\n}",
      "slot item",
      "slot item(${1:value}, ${2:index}) {",
    ],
    ["@List(items: users) {\n  slot ¦\n}", "empty", "slot empty\n"],
    ["@List(items: users) { slot item(u) { {u.¦} } }", "name", "{u.name}"],
    ["@List(items: users, empty: ¦)", "ruitl", "empty: ruitl { $0 })"],
    ["{users.map((u) => ruitl { <b>{u.¦}</b> })}", "name", "{u.name}"],
    ["{users.map((u) => ruitl { @¦ })}", "Button", "@Button($1)", "u"],
    ["{users.map((u) => ruitl { <a h¦></a> })}", "href", '<a href="$1">'],
    ["{users.map((u) => ruitl { <b>a</¦ })}", "/b", "<b>a</b> })"],
    ["@List(items: [], empty: ruitl { @Button(¦) })", "type", "(type: )"],
    ["<style ruitl:scoped>a { col¦ }</style>", "color", "a { color: $0;"],
    ["<style>a { display: ¦ }</style>", "grid", "display: grid"],
    ["<style ruitl:scoped>a :gl¦ {}</style>", ":global", "a :global"],
    ['const a: HtmlAttributes<"bu¦"> = {};', "button", '<"button">'],
    ["const a: Htm¦ = {};", "HtmlAttributes", "a: HtmlAttributes ="],
  ];
  const whole: typeof cases = [
    ["const A = ruitl { @¦ };", "Button", "@Button($1)"],
    ["¦", "private ruitl", "private ruitl ${1:Name}"],
    ["private ruitl Own() {}\nruitl A() { @¦ }", "Own", "@Own($1)", "Row"],
  ];
  for (const one of [...cases, ...whole]) {
    const [marked, label, result, ...absent] = one;
    await t.step(`${marked} → ${label}`, async () => {
      const at = editor.set(
        DRAFT,
        whole.includes(one) ? marked : draft(marked),
      );
      const { items } = await editor.ask("completion", at);
      const labels = items.map((item: Json) => item.label);
      const item = items[labels.indexOf(label)];
      assert(item, `${labels.slice(0, 30)}`);
      assertStringIncludes(editor.edited(DRAFT, [item.textEdit]), result);
      assertEquals(absent.filter((one) => labels.includes(one)), []);
    });
  }
});

Deno.test("hover, definition and diagnostics reach into the forms", async (t) => {
  await using editor = await edit(version("$1"));
  editor.open(
    DRAFT,
    draft("<style ruitl:scoped>b { color: red } u {}</style><b>a</b>"),
  );
  for (
    const [name, marked, expected] of [
      [PAGE, "@But¦ton", '...attrs: HtmlAttributes<"button">'],
      [PAGE, "ty¦pe:", "an attribute of `<button>`"],
      [PAGE, "@R¦ow", "private ruitl Row()"],
      [PAGE, '"x¦:y"', '"x:y"?: string'],
      [PAGE, "data-i¦d", "data-id: number"],
      [PAGE, "{us¦er.name", "name: string"],
      [PAGE, "{¦n} of", "n: number"],
      [KIT, "{...at¦trs}", '...attrs: HtmlAttributes<"button">'],
      [DRAFT, "ruitl:sc¦oped", "Limits the rules"],
      [DRAFT, "col¦or", "color"],
    ]
  ) {
    await t.step(`hover ${marked}`, async () => {
      const { contents } = await editor.ask("hover", editor.at(name, marked));
      assertStringIncludes(contents.value, expected);
    });
  }
  for (
    const [name, marked, expected] of [
      [PAGE, "@But¦ton", `${KIT}: ruitl «Button»(`],
      [PAGE, "@R¦ow", `${PAGE}: private ruitl «Row»(`],
      [KIT, "@R¦ow", `${KIT}: private ruitl «Row»(`],
      [PAGE, "data-i¦d", "ruitl Chip(«data-id»"],
      [PAGE, "ev¦ent", "{ «event»: string }"],
      [PAGE, "slot it¦em", "T[], «item»:"],
      [PAGE, "{us¦er.name", "slot item(«user», i)"],
      [PAGE, "{us¦ers.length", "ruitl Page(«users»"],
      [KIT, "{...at¦trs}", "...«attrs»:"],
    ]
  ) {
    await t.step(`definition ${marked}`, async () => {
      const found = await editor.ask("definition", editor.at(name, marked));
      assertEquals(found.length, 1);
      assertStringIncludes(editor.show(found[0]), expected);
    });
  }
  await editor.diagnostics(DRAFT, ["unused-selector: u"]);

  const at = editor.set(
    DRAFT,
    draft(
      "<p>@List(items: users, ¦item: () => ruitl {})</p>\n" +
        '<input disabled={users[0].name}>@Button(tpye: "reset")',
    ),
  );
  const diagnostics = await editor.diagnostics(DRAFT, [
    "bad-nesting: List",
    "boolean-string: disabled",
    "unknown-prop: tpye",
  ]);
  // An edit makes the published errors stale, and their fixes are still offered.
  editor.replace(DRAFT, "reset", "submit");
  const actions = await editor.ask("codeAction", {
    textDocument: at.textDocument,
    range: { start: at.position, end: { line: 9, character: 0 } },
    context: { diagnostics },
  });
  assertEquals(actions.map(({ title }: Json) => title), [
    "Change to `disabled?=`",
    "Change to `type`",
  ]);
});

Deno.test("after renames through the forms, a project checks and renders the same", async () => {
  await using editor = await edit(version("$1"));
  const { project } = editor;
  const render = async () => {
    const compiled = await project.ruitl(["compile"]);
    assertEquals(compiled.code, 0, compiled.stderr);
    const ran = await project.deno(["run", "--check", "main.ts"]);
    assertEquals(ran.code, 0, ran.stderr);
    return ran.stdout;
  };
  const before = await render();
  assertStringIncludes(before, "0 Ann");
  for (
    const [name, marked, newName] of [
      [PAGE, "@But¦ton", "Action"],
      [PAGE, "to¦ne", "look"],
      [KIT, "{...at¦trs", "others"],
      [KIT, "@R¦ow", "Line"],
      [PAGE, "data-i¦d", "data-key"],
      [PAGE, '"x¦:y"', "size"],
      [KIT, "rest.ev¦ent", "track"],
      [PAGE, "slot it¦em", "each"],
      [PAGE, "{us¦er.name", "person"],
      [PAGE, "{¦n} of", "count"],
      [PAGE, "{us¦ers.length", "people"],
    ]
  ) {
    const at = editor.at(name, marked);
    await editor.apply(await editor.ask("rename", { ...at, newName }));
  }
  for (const [name, text] of Object.entries(version("$2"))) {
    assertEquals(await project.read(name), text);
  }
  assertEquals(await render(), before);
});

Deno.test("a rename that would capture a name of the forms is refused", async () => {
  await using editor = await edit(version("$1"), NO_TYPESCRIPT);
  for (
    const [name, marked, newName, why] of [
      [PAGE, "to¦ne", "type", "Page.ruitl already passes `type`"],
      [PAGE, "to¦ne", "attrs", "already has `...attrs`"],
      [PAGE, "to¦ne", "my-tone", "not a valid name"],
      [PAGE, "@But¦ton", "Row", "already uses `Row`"],
      [PAGE, "@R¦ow", "Chip", "Page.ruitl already uses `Chip`"],
      [PAGE, "Page(us¦ers", "n", "already uses the name `n`"],
    ]
  ) {
    const at = editor.at(name, marked);
    await assertRejects(
      () => editor.ask("rename", { ...at, newName }),
      Error,
      why,
    );
  }
});
