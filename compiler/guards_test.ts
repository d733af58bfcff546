/** Users' text stays text, through the compiler and the runtime together. */
import { json } from "@ruitl/runtime";
import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { type DefaultTreeAdapterTypes as Dom, parseFragment } from "parse5";
import { SaxesParser } from "npm:saxes@6.0.0";
import { importPage } from "./test_support.ts";

const hostile = fc.string({
  unit: fc.oneof(
    fc.constantFrom(
      ..."<>&\"'`=/\\;:{}! \n\t-",
      ...[
        "</script>",
        "</title>",
        "</textarea>",
        "<!--",
        "-->",
        "img src=x",
        "script",
        "title>",
      ],
      ...["lt;", "#60;", "&amp;", "]]>", "${", "😀"],
    ),
    // A browser itself replaces NUL, CR and lone surrogates.
    fc.string({ unit: "grapheme", maxLength: 1 }).filter((s) =>
      !/[\0\r]/.test(s)
    ),
  ),
});

/** A tree as nested arrays: `[tag, attributes, ...children]`. */
function shapeOf(node: Dom.ChildNode): unknown {
  if (!("tagName" in node)) return "value" in node ? node.value : node.nodeName;
  const attributes = Object.fromEntries(
    node.attrs.map(({ name, value }) => [name, value]),
  );
  return [node.tagName, attributes, ...node.childNodes.map(shapeOf)];
}

const text = (s: string) => s ? [s] : [];
// How data is spelled as JSON is the runtime's affair, if it reads back.
const asJson = (s: string) => {
  const code = String(json(s));
  assertEquals(JSON.parse(code), s);
  return code;
};

const POSITIONS: [string, (s: string) => unknown][] = [
  ["<p>{s}</p>", (s) => ["p", {}, ...text(s)]],
  ["<p><{s}> &{s} &#{s}</p>", (s) => ["p", {}, `<${s}> &${s} &#${s}`]],
  ["<p>if true { < }{s}</p>", (s) => ["p", {}, `<${s}`]],
  ["<pre>{s}</pre>", (s) => ["pre", {}, ...text(s)]],
  ["<textarea>{s}</textarea>", (s) => ["textarea", {}, ...text(s)]],
  ["<title></{s}></title>", (s) => ["title", {}, `</${s}>`]],
  ["<p title={s}></p>", (s) => ["p", { title: s }]],
  [
    "<p title={`a${s}b`} class={`c ${s}`}></p>",
    (s) => ["p", { title: `a${s}b`, class: `c ${s}` }],
  ],
  ["<a href={`/u/${s}`}></a>", (s) => ["a", { href: `/u/${s}` }]],
  [
    '<p id="a" {...{ title: s }} lang={s}></p>',
    (s) => ["p", { id: "a", title: s, lang: s }],
  ],
  ['<p class={["a", s]}></p>', (s) => ["p", { class: s ? `a ${s}` : "a" }]],
  [
    '<p class={["a", s]} {...{ class: s }}></p>',
    (s) => ["p", { class: s ? `a ${s} ${s}` : "a" }],
  ],
  [
    "@Rest(id: s, title: s, data-a: s) { {s} }",
    (s) => ["p", { id: s, title: s, "data-a": s }, ...text(s)],
  ],
  [
    "{[s].map((one) => ruitl { <p title={one}>{one}</p> })}",
    (s) => ["p", { title: s }, ...text(s)],
  ],
  [
    "@Each(item: s) { slot row(one) { <p>{one}</p> } }",
    (s) => ["p", {}, ...text(s)],
  ],
  [
    '<p ruitl:tag={"h2"} title={s}>{s}</p>',
    (s) => ["h2", { title: s }, ...text(s)],
  ],
  ["<p ruitl:once={s}>{s}</p>", (s) => ["p", {}, ...text(s)]],
  ["<title ruitl:head>{s}</title>", (s) => ["title", {}, ...text(s)]],
  [
    "<meta ruitl:head name={s} content={`a${s}`}>",
    (s) => ["meta", { name: s, content: `a${s}` }],
  ],
  ["<!--[if mso]><a title={s}>-{s}-{s}>{s}<![endif]-->", () => "#comment"],
  [
    "<p onclick={js`go(${s})`}></p>",
    (s) => ["p", { onclick: `go(${asJson(s)})` }],
  ],
  [
    "<script ruitl:content={json(s)}></script>",
    (s) => ["script", {}, asJson(s)],
  ],
];

const HELPERS = `
  ruitl Rest(...attrs) { <p id="own" {...attrs}>{children}</p> }
  ruitl Each(item: string, row: (item: string) => Html) { {row(item)} }`;

for (const [markup, expected] of POSITIONS) {
  Deno.test(`any string stays text in ${markup}`, async () => {
    const { Page } = await importPage(
      `ruitl Page(s: string) { ${markup} }${HELPERS}`,
    );
    await fc.assert(
      fc.property(hostile, (s) => {
        const html = Page({ s }).render();
        assertEquals(parseFragment(html).childNodes.map(shapeOf), [
          expected(s),
        ]);
        assertEquals(new TextDecoder().decode(Page({ s }).toBytes()), html);
      }),
      { seed: 3, numRuns: 300 },
    );
  });
}

Deno.test("a long run of hyphens in an Outlook comment is read once", async () => {
  const { Page } = await importPage(
    "ruitl Page(s: string) { <!--[if mso]>{s}<![endif]--> }",
  );
  // Reading the rest again at each hyphen would take a quarter of an hour.
  const s = `a${"-".repeat(1e6)}b`;
  assertEquals(Page({ s }).render(), `<!--[if mso]>${s}<![endif]-->`);
});

Deno.test("any string stays text in XML, and the document stays well-formed", async () => {
  const { Page } = await importPage(
    "ruitl Page(s: string) { <a ruitl:xml b={s} {...{ c: s }}>]{s}>{s}</a> }",
  );
  await fc.assert(
    fc.property(
      hostile,
      fc.constantFrom("", "\0", "\x1b", "\uffff", "\ud800"),
      (start, odd) => {
        const seen: string[] = [];
        const parser = new SaxesParser();
        parser.on("opentag", ({ name }) => seen.push(name));
        parser.on("text", (text) => seen.push(text));
        parser.write(Page({ s: start + odd }).render()).close();
        const s =
          // deno-lint-ignore no-control-regex
          start.replace(/[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g, "\ufffd") +
          (odd && "\ufffd");
        assertEquals(seen, ["a", `]${s}>${s}`]);
      },
    ),
    { seed: 3, numRuns: 300 },
  );
});

/** The text and the attributes' values of a document. Throws if it is not well formed. */
function readXml(xml: string): string[] {
  const seen: string[] = [];
  const parser = new SaxesParser();
  parser.on("opentag", (tag) => seen.push(...Object.values(tag.attributes)));
  parser.on("text", (text) => seen.push(text));
  parser.on("cdata", (text) => seen.push(text));
  parser.write(xml).close();
  return seen;
}

Deno.test("XML stays well formed in comments, across waits and in fragments", async () => {
  const { Page } = await importPage(`ruitl Page(s: string) {
    <a ruitl:xml>
      <!-- a -- b --->
      <!--[if mso]><a title={s}>{s}<![endif]-->
      <b>{s}></b><b>{s}await _ = 1 { > }</b><b><![CDATA[x]]]></b>
      fragment "c" { <c on={true} off={false}>{s}await _ = 1 { {s} }</c> }
    </a>
  }`);
  for (const [s, read = s] of [["]]"], ["a--b-"], ["\x01", "\ufffd"]]) {
    const inFragment = ["true", "false", read + read];
    assertEquals(
      readXml(await Page({ s }).renderAsync()).map((text) =>
        text.replaceAll(" ", "")
      ).filter(Boolean),
      [`${read}>`, `${read}>`, "x]", ...inFragment],
    );
    assertEquals(
      readXml(await Page({ s }).renderAsync({ fragment: "c" })),
      inFragment,
    );
  }
});

Deno.test("XML refuses a spread's name that only HTML allows", async () => {
  const { Page, Rest, Html } = await importPage(`
    ruitl Page(rest: object) { <a ruitl:xml {...rest} b /> }
    ruitl Rest(...rest) { <a ruitl:xml {...rest} /> }
    ruitl Html(...rest) { <a {...rest}></a> }`);
  for (const name of ["]]", "1a", "a:b:c", "a&b"]) {
    const rest = { [name]: "x" };
    assertThrows(() => Page({ rest }).render(), Error, "name in XML");
    assertThrows(() => Rest(rest).render(), Error, "name in XML");
    assertEquals(Html(rest).render(), `<a ${name}="x"></a>`);
  }
  assertEquals(readXml(Page({ rest: { a: true } }).render()), ["true", ""]);
  assertEquals(readXml(Rest({ "xml:lang": "en", é: 1 }).render()), ["en", "1"]);
});

Deno.test("a scoped style leaves an SVG document well formed", async () => {
  const { Page } = await importPage(`
    ruitl Dot() {
      <style ruitl:scoped>circle { &:hover { @media (width < 9em) { fill: red } } }</style>
      <circle ruitl:xml r="1" />
    }
    ruitl Page() { <svg ruitl:xml>@Dot()</svg> }`);
  assertStringIncludes(
    readXml(Page({}).render()).join(""),
    "&:hover{@media (width < 9em)",
  );
});

Deno.test("compiled lists, styles and spreads print what their values would", async () => {
  const { Page, Plain } = await importPage(`
    ruitl Own(a: string, v: any, ...rest) {
      <p id="a" class={["x", v, { on: v }, "y"]} style={{ fontSize: v, "--b": a }} hidden?={v} {...rest}></p>
    }
    ruitl Page(a: string, v: any, rest: object) {
      <p class={["x", v, { on: v }, "y"]} style={{ fontSize: v, "--b": a }}></p>@Own(...rest, a, v)
    }
    ruitl Plain(a: string, v: any, rest: object) {
      const list = ["x", v, { on: v }, "y"];
      const style = { fontSize: v, "--b": a };
      <p class={list} style={style}></p><p {...{ id: "a", class: list, style, hidden: !!v }} {...rest} {...null}></p>
    }`);
  const value = fc.oneof(
    hostile,
    fc.constantFrom(0, 1, true, false, null, undefined, ""),
  );
  const names = fc.constantFrom(
    "id",
    "ID",
    "class",
    "Class",
    "title",
    "hidden",
    "href",
    "children",
  );
  await fc.assert(
    fc.property(
      hostile,
      value,
      fc.dictionary(names, value, { maxKeys: 3 }),
      (a, v, rest) => {
        const props = { a, v: v ?? null, rest };
        const given = Object.entries(rest).filter(([, it]) => it !== undefined);
        assertEquals(
          Page(props).render(),
          Plain({ ...props, rest: Object.fromEntries(given) }).render(),
        );
      },
    ),
    { seed: 4, numRuns: 500 },
  );
});

Deno.test("static text of any spelling survives the generated code", async () => {
  const lines = await fc.sample(
    fc.string({
      unit: fc.constantFrom(
        ..."a \t\n`$\\{}un\u2028\x7f😀",
        "${",
        "\\u0020",
        "  ",
      ),
      maxLength: 12,
    }),
    { seed: 5, numRuns: 300 },
  );
  const { Page } = await importPage(
    `ruitl Page() { ${
      lines.map((line) => `<pre ruitl:verbatim>${line}</pre>{1}`).join("")
    } }`,
  );
  assertEquals(
    Page().render(),
    lines.map((line) => `<pre>${line}</pre>1`).join(""),
  );
});
