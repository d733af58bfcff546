import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import * as fc from "fast-check";
import { runs } from "../../tests/support/runs.ts";
import { parse } from "../parse/mod.ts";
import { MIGRATED_COMMENT } from "./language.ts";
import { migrate } from "./mod.ts";

/** The new text, and each diagnostic's code with the text that it marks. */
function run(source: string) {
  const { text, diagnostics } = migrate(parse(source));
  const listed = diagnostics.map(({ code, span }) =>
    `${code}: ${text.slice(span.start, span.end)}`
  );
  return { text, listed };
}

function runBody(parameters: string, body: string) {
  const head = `import "crate::models" { User }\nruitl A(${parameters}) { `;
  const { text, listed } = run(`${head}${body} }`);
  return { body: text.slice(head.length, -2), listed: listed.slice(1) };
}

Deno.test("the declared type chooses the spelling", () => {
  const parameters = "a: Vec<u8>, b: HashSet<u8>, c: Vec<HashMap<u8, u8>>";
  assertEquals(
    runBody(parameters, "{a.len()} {props.b.len()} for d in c { {d.len()} }"),
    {
      body: "{a.length} {props.b.size} for d in c { {d.size} }",
      listed: [],
    },
  );
});

Deno.test("an undeclared type is taken for an array, and listed", () => {
  assertEquals(
    runBody("u: User", "{u.name.clone()} {u.tags.len()} {u.a / u.b}"),
    {
      body: "{u.name} {u.tags.length} {u.a / u.b}",
      listed: ["rust-review: u.tags.length", "rust-review: u.a / u.b"],
    },
  );
});

Deno.test("what follows a `map` tells an Option from an iterator", () => {
  assertEquals(
    runBody(
      "u: User",
      '{u.boss.as_ref().map(|b| b.name.clone()).unwrap_or("")}',
    ),
    {
      body: '{u.boss?.name ?? ""}',
      listed: [],
    },
  );
});

Deno.test("the author's own methods are kept, and listed", () => {
  assertEquals(runBody("u: User", "{u.pager.next().to_string()}"), {
    body: "{String(u.pager.next())}",
    listed: ["rust-review: String(u.pager.next())"],
  });
});

Deno.test("paths and structs become members and objects", () => {
  const body =
    "match u.role {\nRole::Admin => { @B(at: Point { x: 1u8, y }) }\n}";
  assertEquals(
    runBody("u: User", body).body,
    "match u.role {\nRole.Admin => { @B(at: { x: 1, y }) }\n}",
  );
});

Deno.test("what has no translation is left whole, and listed", () => {
  for (
    const rust of [
      "v.clone().iter().fold(0, |a, b| a + b)",
      "s.parse::<i32>().unwrap_or(0)",
      "s.split(|c| c == 1)",
      'format!("{:e}", 1.0)',
      'format!("{} {}", s)',
      'env!("HOME")',
      "crate::util::slug(&s)",
      "std::time::Instant::now()",
      "load(&s)?",
      "0..range",
    ]
  ) {
    assertEquals(
      runBody("v: Vec<u8>, s: String, range: u8", `{s.clone()}{${rust}}`),
      {
        body: `{s}{${rust}}`,
        listed: [`rust-left: ${rust}`],
      },
    );
  }
});

Deno.test("a pattern that the language lacks is listed", () => {
  const { body, listed } = runBody(
    "n: u8",
    "match n.clone() {\n1..=3 => { a }\n}",
  );
  assertEquals(body, "match n {\n1..=3 => { a }\n}");
  assertEquals(listed.map((it) => it.trim()), ["bad-pattern: 1..=3"]);
});

Deno.test("a head that the language lacks is listed", () => {
  const block = (code: string) => `\nif let A::B(x) = s {\n{${code}}\n}`;
  assertEquals(runBody("s: String", block("s.clone()")), {
    body: block("s"),
    listed: ["bad-block-head: if let A::B(x) = s {"],
  });
  const withElse = `ruitl A(s: String) {${block("&s")} else { {&s} } }`;
  const { text, skipped } = migrate(parse(withElse));
  assertEquals({ text, skipped }, { text: withElse, skipped: true });
});

Deno.test("standard imports go, and others are listed", () => {
  const rest = 'import "crate::models" { User }\nimport "chrono" { Utc }\n';
  assertEquals(
    run(`// Top\n\nimport "std::fmt" { /* why */ Debug }\n${rest}`),
    {
      text: `// Top\n\n/* why */\n${rest}`,
      listed: ['rust-import: "crate::models"', 'rust-review: "chrono"'],
    },
  );
  const body = "ruitl A(a: Vec<u8>) {}\n";
  assertEquals(
    run(`// Top\n\nimport "std::vec" { Vec }\n\n${body}`).text,
    `// Top\n\n${body}`,
  );
});

Deno.test("a type that nothing declares is listed once", () => {
  assertEquals(run("ruitl A<T>(a: Vec<Post>, b: Post, c: T) {}").listed, [
    "rust-review: Post",
  ]);
});

Deno.test("comments are kept", () => {
  const body =
    '{format!( // one\n"{}", /* two */ f(&s, /* three */ 1)) /* four */}';
  assertEquals(
    runBody("s: String", body).body,
    "{`${f(s, /* three */ 1)}` /* one */ /* two */ /* four */}",
  );
});

Deno.test("a handler's string is trusted, and listed unless it is fixed", () => {
  assertEquals(
    runBody("s: String", '<a onclick={s} onblur={"f()"} href={s}></a>'),
    {
      body: '<a onclick={trusted(s)} onblur={trusted("f()")} href={s}></a>',
      listed: ["rust-review: trusted(s)"],
    },
  );
});

Deno.test("a value in a script, which Rust filled in, is listed", () => {
  const { listed } = runBody("s: String", "<script>f({s}, {other})</script>");
  assertEquals(listed, ["rust-review: {s}"]);
});

Deno.test("a TypeScript template is left alone", () => {
  for (
    const source of [
      'import { Bag } from "./bag.ts";\nruitl A(b: Bag) { {b.clone().len()} {b.first()} }',
      "ruitl A(r: Response) { {r.clone().status} {7 / 2} }",
      'ruitl A(n: number, s: string) { {n / 2} {s.replace("a", "b")} <a onclick={s}></a> }',
      'ruitl A(format: (s: string) => string) { {format!("x")} {(1, 2)} {1 & 2 == 2} }',
      "ruitl A(tags: Vec<String>) { {tags.length / 2} }",
    ]
  ) assertEquals(run(source), { text: source, listed: [] });
});

Deno.test("in a file of both languages, only what is surely Rust changes", () => {
  const head = 'import { Bag } from "./bag.ts";\nruitl A(b: Bag, s: string[]) ';
  assertEquals(
    run(`${head}{ {b.clone()} {s.len()} {b.x?.y ?? b.z.to_string()} }`),
    {
      text: `${head}{ {b.clone()} {s.length} {b.x?.y ?? String(b.z)} }`,
      listed: ["rust-review: b.clone()"],
    },
  );
});

Deno.test("fixing the imports first does not hide that a file is Rust", () => {
  const { text } = run(
    'import "./m.ts" { U }\nruitl A(u: U) { {u.a.clone()} {&u.b} }',
  );
  assertStringIncludes(text, "{u.a} {u.b}");
});

Deno.test("a file whose markup does not parse is not touched", () => {
  const source = "ruitl A(s: String) { <b>{s.clone()} }";
  const { text, listed } = run(source);
  assertEquals([text, listed.length], [source, 1]);
  assertStringIncludes(listed[0], "unclosed-element");
});

Deno.test("a result that would still read as Rust is marked, and then left alone", () => {
  const head = "ruitl A(v: Vec<u8>, u: U)";
  for (
    const [before, after] of [
      ["u.x.get(v.get(2))", "u.x.get(v[2])"],
      ["u.x / v.first()", "u.x / v[0]"],
      ["u.x.first().replace(2, 2)", "u.x[0].replace(2, 2)"],
    ]
  ) {
    const { text } = run(`${head} { {${before}} }`);
    assertEquals(text, `${MIGRATED_COMMENT}\n${head} { {${after}} }`);
    assertEquals(run(text), { text, listed: [] });
  }
});

const { expression } = fc.letrec<{ expression: string }>((tie) => ({
  expression: fc.oneof(
    { maxDepth: 5 },
    fc.constantFrom(
      "s",
      "n",
      "f",
      "v",
      "m",
      "o",
      "u.x",
      "2",
      "1.5",
      '"a"',
      "None",
    ),
    ...[0, 1].map(() =>
      fc.tuple(
        fc.constantFrom(
          ...("@.len()|@.clone()|@.iter()|@.is_empty()|@.to_string()|@.first()|" +
            "@.unwrap_or(#)|@.contains(#)|@.get(#)|@.replace(#, #)|@[#]|@.keys()|" +
            "@ / #|@ == #|@ && #|@ & #|(@)|(@, #)|(@ as f64)|(@ as u8)|&@|-@|(!@)|" +
            'Some(@)|vec![@]|(@..#)|format!("{} {:?}", @, #)|@ /* c */ .trim()')
            .split("|"),
          "@.map(|x| #)",
        ),
        tie("expression"),
        tie("expression"),
      ).map(([form, a, b]) => form.replaceAll("@", a).replaceAll("#", b))
    ),
  ),
}));

Deno.test("any migration parses, keeps comments, and is done in one run", async () => {
  const head = "ruitl A(s: String, n: i32, f: f64, v: Vec<u8>, " +
    "m: HashMap<String, u8>, o: String?, u: U)";
  const comments = (text: string) => text.split("/* c */").length;
  await fc.assert(
    fc.property(expression, expression, (a, b) => {
      const source = `${head} { <p onclick={${a}}>{${b}}</p> }`;
      const { text, diagnostics } = migrate(parse(source));
      assertEquals(migrate(parse(text)).text, text);
      assert(comments(text) >= comments(source), text);
      if (diagnostics.some(({ severity }) => severity === "error")) return;
      assertEquals(parse(text).diagnostics, [], text);
    }),
    { seed: 4, numRuns: runs(1000) },
  );
});
