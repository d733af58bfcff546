/** Whatever text a user writes, a real HTML parser finds only that text. */
import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { type DefaultTreeAdapterTypes as Dom, parseFragment } from "parse5";
import { element, type Html, html, js, json, text } from "../mod.ts";
import {
  hostileText,
  rendered,
  SEEDED,
  withAttribute,
} from "../test_support.ts";

/** The one element in `source`, which must have nothing but text in it. */
function parseOne(source: Html, attributes: number, depth = 1) {
  let node: Dom.ParentNode = parseFragment(rendered(source));
  for (let level = 0; level < depth; level++) {
    assertEquals(node.childNodes.length, 1);
    node = node.childNodes[0] as Dom.Element;
  }
  const { attrs, childNodes } = node as Dom.Element;
  assertEquals(attrs.length, attributes);
  return { value: attrs[0]?.value, text: textOf(childNodes) };
}

function textOf(nodes: Dom.ChildNode[]) {
  assert(nodes.every((node) => node.nodeName === "#text"));
  return nodes.map((node) => (node as Dom.TextNode).value).join("");
}

const content = (source: Html, depth = 1) => parseOne(source, 0, depth).text;
const value = (source: Html) => parseOne(source, 1).value;
const run = (code: string) => new Function(`return ${code}`)();

/** Each puts text in a position, and reads it back as a browser would. */
const POSITIONS: Record<string, (s: string) => string> = {
  "text": (s) => content(html`<p>${s}</p>`),
  "text after an ampersand": (s) => content(html`<p>&${s}</p>`).slice(1),
  "a title": (s) => content(html`<title>${s}</title>`),
  "a textarea": (s) => content(html`<textarea>${s}</textarea>`),
  "a pre": (s) => content(element("pre").text(s)),
  "an attribute": (s) => value(withAttribute("p", "title", s)),
  "an unquoted attribute": (s) => value(html`<p title=${s}></p>`),
  "part of an attribute": (s) => value(html`<p title='"${s}'></p>`).slice(1),
  "part of a URL": (s) => value(html`<a href=/${s}></a>`).slice(1),
  "a spread": (s) => value(element("p").attr("data-a", s)),
  "a class": (s) => value(element("p").class("a", [s + "."])).slice(2, -1),
  "Html in an attribute": (s) =>
    textOf(parseFragment(value(html`<p title=${text(s)}></p>`)).childNodes),
  "srcdoc": (s) =>
    textOf(
      parseFragment(value(html`<iframe srcdoc=${s}></iframe>`)).childNodes,
    ),
  "a handler": (s) => run(value(html`<p onclick=${js`[${s}][0]`}></p>`)),
  "a script": (s) => JSON.parse(content(html`<script>${json(s)}</script>`)),
  "a script in SVG": (s) =>
    run(content(
      element("svg").child(element("script").text(js`${s}`)),
      2,
    )),
};

for (const [name, roundTrip] of Object.entries(POSITIONS)) {
  Deno.test(`any text comes back from ${name}`, async () => {
    await fc.assert(
      fc.property(hostileText, (s) => assertEquals(roundTrip(s), s)),
      SEEDED,
    );
  });
}

const noise = fc.string({
  unit: fc.constantFrom(..."\t\n\r \x01\x1f\u00a0"),
  maxLength: 2,
});
const disguisedUrl = fc.tuple(
  noise,
  fc.mixedCase(fc.constantFrom("javascript:", "vbscript:", "data:", "https:")),
  fc.nat(10),
  noise,
  hostileText,
).map(([a, scheme, at, b, rest]) =>
  a + scheme.slice(0, at) + b + scheme.slice(at) + rest
);

Deno.test("a URL is replaced exactly when a browser would run it", async () => {
  const runs = (url: string) =>
    /^(javascript|vbscript|data):$/.test(
      URL.parse(url.replace(/:[^]*/, ":x"), "https://example.com")?.protocol ??
        "",
    );
  await fc.assert(
    fc.property(disguisedUrl, fc.nat(12), (url, at) => {
      const expected = runs(url)
        ? "about:invalid#ruitl-unsafe-url"
        : url.replace(/\r\n?/g, "\n");
      const [a, b] = [[...url].slice(0, at), [...url].slice(at)]
        .map((chars) => chars.join(""));
      assertEquals(value(withAttribute("a", "href", url)), expected);
      assertEquals(value(html`<a href="${a}${b}"></a>`), expected);
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});

Deno.test("any name in a spread is one attribute or an error", async () => {
  await fc.assert(
    fc.property(fc.oneof(hostileText, fc.string()), (name) => {
      const source = element("p").attr(name, "");
      try {
        source.render();
      } catch (error) {
        return assert(`${error}`.includes("not a valid attribute name"));
      }
      parseOne(source, /^(class|style)$/i.test(name) ? 0 : 1);
    }),
    SEEDED,
  );
});
