import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import type { Json } from "./client.ts";
import { edit } from "./editor.ts";
import { DRAFT, SHOP } from "./shop.ts";

const HEAD = 'import "../models.ts" { type User, money }\n' +
  'import * as ui from "./ui/Card.ruitl";\n\n' +
  "ruitl Draft(user: User, unread: number) {\n  ";
const SNIPPETS = {
  capabilities: {
    textDocument: { completion: { completionItem: { snippetSupport: true } } },
  },
};

const STYLE = "<style ruitl:scoped>p.is-on { margin: 0 }</style>";

/** What is typed, what is picked, and what that leaves. */
const PICKS = [
  ["@¦", "Card", "@Card(title: $1)"],
  ["<p>@Ca¦</p>", "Card", "<p>@Card(title: $1)</p>"],
  ['@Ca¦(title: "")', "Card", '@Card(title: "")'],
  ["@ui.¦", "Card", "@ui.Card(title: $1)"],
  ["@Card(¦", "title", "@Card(title: "],
  ["@Card(ti¦)", "title", "@Card(title: )"],
  ['@Card(t¦: "calm")', "tone", '@Card(tone: "calm")'],
  ['@Card(title: "", tone: "¦")', "loud", '@Card(title: "", tone: "loud")'],
  ["@Card(title: user.¦)", "name", "@Card(title: user.name)"],
  ["@Card(title: ¦", "user", "@Card(title: user"],
  ["@Card() {\nslot ¦\n}", "footer", "@Card() {\nslot footer\n}"],
  ["@Card() {\ns¦\n}", "slot footer", "@Card() {\nslot footer {\n\t$0\n}\n}"],
  ["<¦", "section", "<section"],
  ["<sec¦></section>", "section", "<section></section>"],
  ["<ul><li><b>a</b><br></¦", "/li", "<ul><li><b>a</b><br></li>"],
  ["<my-box>a<¦", "/my-box", "<my-box>a</my-box>"],
  ["<div></d¦>", "/div", "<div></div>"],
  ["<a ¦", "href", '<a href="$1"'],
  [
    "<a id={unread > 1} hr¦>a</a>",
    "href",
    '<a id={unread > 1} href="$1">a</a>',
  ],
  ['<input type="¦">', "email", '<input type="email">'],
  ["fo¦", "for", "for ${2:item} in ${1:items} {\n\t$0\n}"],
  ["if unread {\n} e¦", "else", "if unread {\n} else {\n\t$0\n}"],
  ["{user.¦}", "name", "{user.name}"],
  ["<p>😀 {user.¦</p>", "name", "<p>😀 {user.name</p>"],
  ["{user.n¦ame}", "role", "{user.role}"],
  ["{¦}", "unread", "{unread}"],
  ["{¦", "context", "{context"],
  ["{unread + ¦}", "money", "{unread + money}"],
  ["{money(un¦", "unread", "{money(unread"],
  ["{context.¦}", "path", "{context.path}"],
  ["{`a ${user.¦}`}", "name", "{`a ${user.name}`}"],
  ["<a href={`/${user.¦", "name", "<a href={`/${user.name"],
  ["{unread && user.¦}", "tags", "{unread && user.tags}"],
  ["<a href={user.¦}>a</a>", "name", "<a href={user.name}>a</a>"],
  ["<a href={¦}>a</a>", "user", "<a href={user}>a</a>"],
  ["if user.¦", "role", "if user.role"],
  ['if user.role === "¦" {\n}', "admin", 'if user.role === "admin" {\n}'],
  ["for tag in user.¦", "tags", "for tag in user.tags"],
  ["for t in user.tags { {t.¦} }", "trim", "for t in user.tags { {t.trim} }"],
  ["match user.¦ {\n}", "role", "match user.role {\n}"],
  [
    'match user.role {\n"¦" => "a"\n}',
    "guest",
    'match user.role {\n"guest" => "a"\n}',
  ],
  ["const n = user.¦", "name", "const n = user.name"],
  ['@Card(¦\n@Card(title: "")', "title", '@Card(title: \n@Card(title: "")'],
  ["@Card(¦\nSome text", "title", "@Card(title: \nSome text"],
  ["@Card(to¦\n{unread}", "tone", "@Card(tone: \n{unread}"],
  ["@Card(\n{user.¦}", "name", "@Card(\n{user.name}"],
  [
    "@Card(title: \n<p>{user.¦}</p>",
    "name",
    "@Card(title: \n<p>{user.name}</p>",
  ],
  [
    '@Card(title: "" {\n{user.¦}\n}',
    "name",
    '@Card(title: "" {\n{user.name}\n}',
  ],
  ['@Card(title: "",\n{user.¦}', "name", '@Card(title: "",\n{user.name}'],
  ["@Card(\n@Card(¦)", "tone", "@Card(\n@Card(tone: )"],
  [
    '@Card(\ntitle: "",\n¦\n<p></p>',
    "tone",
    '@Card(\ntitle: "",\ntone: \n<p></p>',
  ],
  ['<p style="col¦', "color", '<p style="color: $0;'],
  ['<img ruitl:asset src="./¦', "ui/", '<img ruitl:asset src="./ui/'],
  [
    "@Card() {\nif unread {\nslot ¦\n}\n}",
    "footer",
    "@Card() {\nif unread {\nslot footer\n}\n}",
  ],
  ["fragment `a${user.¦}` { }", "name", "fragment `a${user.name}` { }"],
  ["<a ruitl:wrap={user.¦}></a>", "name", "<a ruitl:wrap={user.name}></a>"],
  ["<a ruitl:cl¦></a>", "ruitl:class", "<a ruitl:class={$1}></a>"],
  ["@Ca¦<User>()", "Card", "@Card<User>()"],
  ["@Card<Us¦>()", "User", "@Card<User>()"],
  [`${STYLE}@Card(...sc¦)`, "scoped", `${STYLE}@Card(...scoped)`],
  ["{u¦}", "user", "{user}"],
  ["<script>document.¦</script>", "title", "<script>document.title</script>"],
  ['<p style="col¦"></p>', "color", '<p style="color: $0;"></p>'],
  ['<p style="display: ¦"></p>', "grid", '<p style="display: grid"></p>'],
  ["<a hx-g¦></a>", "hx-get", '<a hx-get="$1"></a>'],
  ['<a hx-swap="¦"></a>', "outerHTML", '<a hx-swap="outerHTML"></a>'],
  [
    `${STYLE}<p class="a is-¦"></p>`,
    "is-on",
    `${STYLE}<p class="a is-on"></p>`,
  ],
  [
    `${STYLE}<p class={["¦"]}></p>`,
    "is-on",
    `${STYLE}<p class={["is-on"]}></p>`,
  ],
  ['<img ruitl:asset src="¦">', "./ui/", '<img ruitl:asset src="./ui/">'],
  [
    '<img ruitl:asset src="../m¦">',
    "models.ts",
    '<img ruitl:asset src="../models.ts">',
  ],
  [
    "match user.role {\n¦\n}",
    '"admin", "guest"',
    'match user.role {\n"admin" => { $1 }\n"guest" => { $2 }\n}',
  ],
  [
    "match user.tags[0] {\nS¦\n}",
    "Some(value)",
    "match user.tags[0] {\nSome(value) => { $1 }\n}",
  ],
];

Deno.test("completion", async (t) => {
  await using editor = await edit(SHOP, SNIPPETS);
  const inBody = (typed: string) => editor.set(DRAFT, `${HEAD}${typed}\n}\n`);
  const find = async (at: Json, label: string) => {
    const { items } = await editor.ask("completion", at);
    const item = items.find((one: Json) => one.label === label);
    assert(
      item,
      `no ${label} in ${items.map((one: Json) => one.label)}`.slice(0, 300),
    );
    return item;
  };

  for (const [typed, label, expected] of PICKS) {
    await t.step(JSON.stringify(typed), async () => {
      const { textEdit } = await find(inBody(typed), label);
      assertEquals(editor.edited(DRAFT, [textEdit]), `${HEAD}${expected}\n}\n`);
    });
  }

  await t.step("offers the props that are left, with their types", async () => {
    const { items } = await editor.ask(
      "completion",
      inBody('@Card(title: "", ¦)'),
    );
    assertEquals(items.map((one: Json) => `${one.label}: ${one.detail}`), [
      'tone: "calm" | "loud" (optional)',
      "footer: Html (optional)",
    ]);
  });

  await t.step("offers the arms that are left", async () => {
    const at = inBody('match user.role {\n"admin" => "a"\n¦\n}');
    assertEquals(await editor.labels(at), ['"guest"', "_"]);
  });

  await t.step("offers members alone after a dot", async () => {
    assertEquals(await editor.labels(inBody("{user.¦}")), [
      "name",
      "role",
      "tags",
    ]);
  });

  await t.step(
    "offers each name once, and none of the generator's",
    async () => {
      const labels = await editor.labels(inBody("<p>{unread}{¦}</p>"));
      assertEquals(labels.filter((one) => /^\$|x_x_/.test(one)), []);
      assertEquals(labels.filter((one) => one === "unread"), ["unread"]);
    },
  );

  await t.step("keeps quiet where it has nothing to say", async () => {
    for (
      const typed of [
        "<p>Sold out.¦</p>",
        "<p>me@¦</p>",
        "// @¦",
        "<p style={{ ¦ }}></p>",
        '<script type="importmap">\n@¦</script>',
      ]
    ) assertEquals(await editor.labels(inBody(typed)), [], typed);
    const context = { triggerKind: 2, triggerCharacter: "(" };
    assertEquals(await editor.labels({ ...inBody("{money(¦)}"), context }), []);
  });

  await t.step("completes outside bodies", async () => {
    await find(editor.set(DRAFT, "ru¦"), "ruitl");
    await find(editor.set(DRAFT, 'import "../models.ts" { ¦ }'), "money");
    await find(editor.set(DRAFT, "ruitl A(a: ¦) {}"), "Html");
    await find(editor.set(DRAFT, "type Id = 1;\nruitl A(a: I¦) {}"), "Id");
    await find(editor.set(DRAFT, "component A { props { a: st¦ } }"), "string");
    await find(editor.set(DRAFT, "const a = Math.¦"), "PI");
    const listed = "component A { props { a: 1, b: 2 } }\nruitl A(a: 1, ¦) {}";
    assertEquals(await editor.labels(editor.set(DRAFT, listed)), ["b"]);
  });

  await t.step("offers templates to import, and not their code", async () => {
    await editor.project.write({ "templates/ui/Card_ruitl.ts": "" });
    const paths = (typed: string) =>
      editor.labels(editor.set(DRAFT, `import "${typed}" { Card }`));
    assertEquals(await paths("./ui/¦"), ["Card.ruitl"]);
    assert((await paths("../¦")).includes("models.ts"));
    const at = editor.set(DRAFT, 'import "./P¦g.ruitl" { Page }');
    assertEquals(
      editor.edited(DRAFT, [(await find(at, "Page.ruitl")).textEdit]),
      'import "./Page.ruitl" { Page }',
    );
  });

  await t.step("fills in types and comments on request", async () => {
    const resolve = async (typed: string, label: string) =>
      editor.client.request(
        "completionItem/resolve",
        await find(inBody(typed), label),
      );
    const member = await resolve("{user.¦}", "name");
    assertEquals(member.detail, "(property) User.name: string");
    assertStringIncludes(member.documentation.value, "What to call them.");
    const card = await resolve("@¦", "Card");
    assertStringIncludes(card.documentation.value, "A box with a heading.");
  });
});
