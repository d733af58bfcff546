import { assertEquals } from "@std/assert";
import { compile, ComponentIndex, parse, signaturesOf } from "../mod.ts";
import { migrate } from "./mod.ts";

const PARAMETERS = `name: String, emoji: String, quoted: String, n: i32,
  count: usize, price: f64, on: bool, tags: Vec<String>, scores: Vec<i32>,
  ages: HashMap<String, u32>, seen: HashSet<i32>, zero: Option<i32>,
  blank: String?, missing: String?, flag: bool?, saved: Result<u32, String>`;

const PROPS = {
  name: "Ada",
  emoji: "😀é😀x",
  quoted: 'a "b"\n',
  n: -7,
  count: 3,
  price: 1234.567,
  on: true,
  tags: ["a", "b", "c"],
  scores: [2, 10, -3],
  ages: new Map([["ada", 36]]),
  seen: new Set([3]),
  zero: 0,
  blank: "",
  flag: false,
  saved: { ok: false, error: "full" },
};

/** Migrates a file, checks that a second run changes nothing, and loads it. */
function load(source: string) {
  const template = parse(migrate(parse(source)).text);
  assertEquals(migrate(template).text, template.text);
  const index = new ComponentIndex();
  index.set("Page.ruitl", signaturesOf(template));
  const { code, diagnostics } = compile(template, "Page.ruitl", index);
  assertEquals(diagnostics, [], template.text);
  return import(`data:application/typescript,${encodeURIComponent(code)}`);
}

async function render(
  body: string,
  parameters = PARAMETERS,
  props: object = PROPS,
) {
  const { Page } = await load(`ruitl Page(${parameters}) {\n${body}\n}`);
  return Page(props).render();
}

Deno.test("expressions print what they print in Rust", async () => {
  // Each is followed by what Rust prints for it, given the same values.
  const file = new URL("testdata/expressions.txt", import.meta.url);
  const cases = [
    ...(await Deno.readTextFile(file)).matchAll(/^(\S.*)\s+(.+)/gm),
  ]
    .map(([, rust, printed]) => [rust, JSON.parse(printed)]);
  const components = cases.map(([rust], i) =>
    `ruitl C${i}(${PARAMETERS}) { {${rust}} }`
  );
  const module = await load(components.join("\n"));
  const entities = { lt: "<", gt: ">", quot: '"', "#39": "'", amp: "&" };
  const printed = cases.map(([rust], i) => [
    rust,
    module[`C${i}`](PROPS).render().replace(
      /&(lt|gt|quot|#39|amp);/g,
      (_: string, name: keyof typeof entities) => entities[name],
    ),
  ]);
  assertEquals(printed, cases);
});

const BODIES: [body: string, html: string][] = [
  ["for i in 0..count { {i} }", "012"],
  ["for i in 1..=3 { {i} }", "123"],
  ["for i in (0..tags.len()).rev() { {tags[i]} }", "cba"],
  ["for &score in &scores { {score / 4}; }", "0;2;0;"],
  ["for (i, tag) in tags.iter().enumerate() { {i / 2}{tag} }", "0a0b1c"],
  ["for (i, tag) in tags.iter().enumerate().skip(1) { {i}{tag} }", "1b2c"],
  [
    "for (i, (key, age)) in ages.iter().enumerate() { {i}{key}{age / 5} }",
    "0ada7",
  ],
  ["for (_, age) in &ages { {age} }", "36"],
  ["for c in emoji.chars().take(2) { <i>{c}</i> }", "<i>😀</i><i>é</i>"],
  ["for seen in &tags { {seen.len()} }{seen.len()}", "1111"],
  ["if let Some(text) = &blank { [{text.len()}] }", "[0]"],
  ["if let Some(ref text) = blank { [{text.is_empty()}] }", "[true]"],
  ["if let Some(&top) = scores.first() { {top / 3} }", "0"],
  ["if let Err(why) = &saved { {why.to_uppercase()} }", "FULL"],
  ["if tags.is_empty() { a } else if !ages.is_empty() { b }", "b"],
  ['match name.as_str() {\n"Ada" => n.to_string(),\n_ => { no }\n}', "-7"],
  ["{if seen.is_empty() { 0 } else { seen.len() }}", "1"],
  ['{!format!("<b>{}</b>", name)}', "<b>Ada</b>"],
  ['{!missing.as_deref().unwrap_or("<hr>")}', "<hr>"],
  ["{!tags.len()}", "3"],
  ["<input disabled?={missing.is_none()}>", "<input disabled>"],
  [
    '<a onclick={format!("go({})", n)} :page={count}></a>',
    '<a onclick="go(-7)" :page="3"></a>',
  ],
  ['<a onclick={if on { "a()" } else { name }}></a>', '<a onclick="a()"></a>'],
  ['<a href={"javascript:void(0)"}></a>', '<a href="javascript:void(0)"></a>'],
  [
    '{context.get_query("q").unwrap_or("-")}{context.query.contains_key("q")}',
    "-false",
  ],
];

for (const [body, html] of BODIES) {
  Deno.test(`renders ${body}`, async () => {
    assertEquals(await render(body), html);
  });
}

Deno.test("a name that TypeScript reserves is still read", async () => {
  const body = '<p class={class}>{format!("{}-{}", class, default)}</p>';
  const html = await render(body, "class: String, default: u8", {
    class: "a",
    default: 1,
  });
  assertEquals(html, '<p class="a">a-1</p>');
});

Deno.test("types, defaults and arguments are migrated", async () => {
  const { Page } = await load(`
    import "std::collections" { HashMap }
    component Row {
      props {
        label: Box<str> = "row".to_string(),
        pairs: Vec<(String, u32)> = vec![],
        note: Option<&'static str> = None,
        sizes: &[u32] = Vec::new(),
      }
    }
    ruitl Row(props: RowProps) {
      {props.label}{props.sizes.len()}
      for (name, size) in &props.pairs { {name}{size / 2}{props.note.unwrap_or("?")} }
    }
    ruitl Page() {
      @Row(pairs: vec![("a".into(), 5)], note: Some("!"))
    }`);
  assertEquals(Page().render(), "row0 a2!");
});
