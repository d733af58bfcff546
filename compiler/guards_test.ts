/** Users' text stays text, through the compiler and the runtime together. */
import { json } from "@ruitl/runtime";
import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { type DefaultTreeAdapterTypes as Dom, parseFragment } from "parse5";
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
  [
    "<p onclick={js`go(${s})`}></p>",
    (s) => ["p", { onclick: `go(${asJson(s)})` }],
  ],
  [
    "<script ruitl:content={json(s)}></script>",
    (s) => ["script", {}, asJson(s)],
  ],
];

for (const [markup, expected] of POSITIONS) {
  Deno.test(`any string stays text in ${markup}`, async () => {
    const { Page } = await importPage(`ruitl Page(s: string) { ${markup} }`);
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
