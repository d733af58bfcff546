import { assert, assertEquals } from "@std/assert";
import { parse } from "../../parse/mod.ts";
import { applyEdits, textOf } from "../../source/span.ts";
import { htmlWarnings } from "./mod.ts";

const component = (markup: string) => `ruitl A() {\n${markup}\n}`;

function check(markup: string) {
  const template = parse(component(markup));
  assertEquals(template.diagnostics, [], markup);
  // These scraps have no labels or text. standards_test.ts covers that.
  return htmlWarnings(template).filter(({ code }) => code !== "missing-name");
}

const found = (markup: string) =>
  check(markup).map(({ code, span }) =>
    `${code} ${textOf(component(markup), span)}`
  );

Deno.test("says what a browser does with markup that cannot nest", () => {
  const cases = {
    "<p><div>a</div></p>":
      "`<div>` cannot be inside `<p>`: a browser ends the `<p>` before it",
    "<p><b>if a { <ul><li>a</li></ul> }</b></p>":
      "`<ul>` cannot be inside `<p>`: a browser ends the `<p>` before it",
    "<a><div><a>a</a></div></a>":
      "`<a>` cannot be inside `<a>`: a browser ends the `<a>` before it",
    "<button><button></button></button>":
      "`<button>` cannot be inside `<button>`: a browser ends the `<button>` before it",
    "<h1><h2>a</h2></h1>":
      "`<h2>` cannot be inside `<h1>`: a browser ends the `<h1>` before it",
    "<form><div><form></form></div></form>":
      "`<form>` cannot be inside `<form>`: a browser ignores this tag",
    "<div><td>a</td></div>":
      "`<td>` cannot be inside `<div>`: a browser ignores this tag",
    "<div><body></body></div>":
      "`<body>` cannot be inside `<div>`: a browser ignores this tag",
    "<div><html></html></div>":
      "`<html>` cannot be inside `<div>`: a browser ignores this tag",
    "<tr><div><b>a</b></div></tr>":
      "`<div>` cannot be inside `<tr>`: a browser moves it out",
    "<table>loose</table>":
      "text cannot be inside `<table>`: a browser moves it out",
    "<table><input name=a></table>":
      "`<input>` cannot be inside `<table>`: a browser moves it out",
    "<table><form><b>a</b></form></table>":
      "`<form>` cannot be inside `<table>`: a browser leaves it empty",
    "<head><div></div></head>":
      "`<div>` cannot be inside `<head>`: a browser ends the `<head>` before it",
    "<svg><g><p>a</p></g></svg>":
      "`<p>` cannot be inside `<svg>`: a browser ends the `<svg>` before it",
    "<select><select></select></select>":
      "`<select>` cannot be inside `<select>`: a browser ignores this tag",
  };
  for (const [markup, message] of Object.entries(cases)) {
    assertEquals(check(markup).map((one) => one.message), [message], markup);
  }
});

Deno.test("leaves alone what browsers keep, and what it cannot know", () => {
  const sound = [
    "<span><div>a</div></span><a><div>a</div></a><ul><div>a</div></ul>",
    "<table><tr><td><table><tr><td>a</td></tr></table></td></tr></table>",
    "<table>{rows}<input type=hidden><input {...a}><script></script></table>",
    "<td><form></form></td><tr><th>a</th></tr><li>a</li><option>a</option>",
    "<p><template><div>a</div></template><button><div></div></button></p>",
    '<tbody><template x-for="a in b"><tr><td>a</td></tr></template></tbody>',
    '<head><noscript><img alt="" src="/a"></noscript></head>',
    "<select><button><selectedcontent /></button><option><b>a</b></option></select>",
    "<p>@Dialog() { <div>a</div> }</p><table>@Row() { <b>a</b> }</table>",
    '<svg viewBox="0 0 1 1"><a><text dx="1">a</text></a><clipPath /></svg>',
    "<p><svg><foreignObject><div>a</div></foreignObject></svg></p>",
    '<g><path d="M0" /><a><a /></a><image href="a" /></g>',
    '<math><mi mathvariant="bold">x</mi><mtext><b>a</b></mtext></math><mo>+</mo>',
    '<math><annotation-xml encoding="text/html"><p>a</p></annotation-xml></math>',
    '<meta property="og:title" content="a"><html prefix="og: a"></html>',
    '<a x-data @click.prevent="a" :hreff="a" hx-get="/" _="a" classes="a">a</a>',
    "<my-buton colr=a></my-buton><table><my-row></my-row></table>",
    '<input onfocusin="a" autocorrect=off><button commandfor=a command=b></button>',
    "<center><font color=red>a</font></center><video playsinline></video>",
    '<img {...a}><img :alt="a"><img x-bind="a"><img ALT=""><img alt={a}>',
    "<svg><html></html></svg><math><html></html></math>",
    "<rss ruitl:xml><link>a</link><p><div></div></p><titel /><img /></rss>",
    "<p><div ruitl:tag={tag}>a</div></p><table><title ruitl:head>a</title></table>",
    "<urlset><url><loc>a</loc></url></urlset>",
    '<?xml version="1.0"?><title>a</title><p><div></div></p><url></url>',
    '<p constructor="a"><constructor></constructor></p>',
  ];
  for (const markup of sound) assertEquals(found(markup), [], markup);
});

Deno.test("a misspelling is said once, and its fix is the right name", () => {
  const cases = {
    "<dvi>a</dvi>": "<div>a</div>",
    "<lu></lu>": "<ul></ul>",
    "<buton />": "<button />",
    "<svg><lineargradiant /></svg>": "<svg><linearGradient /></svg>",
    '<a herf="/">a</a>': '<a href="/">a</a>',
    "<input placehodler={a}>": "<input placeholder={a}>",
    "<input disabeld?={a}>": "<input disabled?={a}>",
    '<img atl="a">': '<img alt="a">',
    "<img src=a>": '<img alt="" src=a>',
  };
  for (const [markup, fixed] of Object.entries(cases)) {
    const [warning, ...others] = check(markup);
    assert(warning?.fixes && others.length === 0, markup);
    assertEquals(
      applyEdits(component(markup), warning.fixes[0].edits),
      component(fixed),
    );
  }
});

Deno.test("a comment silences its own code, in the next thing alone", () => {
  assertEquals(
    found("// ruitl-ignore missing-alt\n<img scr=a>\n<img src=b>"),
    ["misspelt-attribute scr", "missing-alt img"],
  );
  assertEquals(
    found("// ruitl-ignore bad-nesting -- on purpose\n<a><a></a></a>"),
    [],
  );
});

Deno.test("`value` is reported only where a browser ignores it", () => {
  assertEquals(
    found("<textarea value={a}></textarea><select value=a></select>"),
    ["ignored-value value", "ignored-value value"],
  );
  assertEquals(
    found("<input value=a><select :value=a><option value=a></select>"),
    [],
  );
});
