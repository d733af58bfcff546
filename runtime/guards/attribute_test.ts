import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import * as $ from "../generated.ts";
import {
  ComponentContext,
  js,
  json,
  raw,
  RenderError,
  trusted,
} from "../mod.ts";
import { page, rendered, withAttribute } from "../test_support.ts";

const BLOCKED = "about:invalid#ruitl-unsafe-url";

/** Rows of "tag name", a value, and the HTML of the value, or a boolean for presence. */
function check(rows: [string, unknown, string | boolean][]) {
  for (const [place, value, html] of rows) {
    const [tag, name] = place.split(" ");
    const written = html === true ? ` ${name}` : ` ${name}="${html}"`;
    assertEquals(
      rendered(withAttribute(tag, name, value)),
      `<${tag}${html === false ? "" : written}>`,
    );
  }
}

function refuses(name: string, value: unknown, message: string) {
  const html = withAttribute("p", name, value);
  assertThrows(() => html.render(), RenderError, message);
}

Deno.test("an attribute is present, bare or left out by its value", () => {
  check([
    ["p title", null, false],
    ["p title", undefined, false],
    ["p title", "", ""],
    ["p tabindex", 0, "0"],
    ["p hidden", true, true],
    ["p hidden", false, false],
    ["p aria-expanded", false, "false"],
    ["input value", true, "true"],
    ["p x-show", false, "false"],
    ["p onclick", false, false],
    ["p title", raw('<b class="x">'), "&lt;b class=&quot;x&quot;&gt;"],
    ["p title", trusted('"'), "&quot;"],
  ]);
  for (const name of ["title", "class", "style", "href"]) {
    refuses(name, Promise.resolve("a"), "cannot wait");
  }
  refuses("title", () => "secret", "cannot take a function");
});

Deno.test("Html in an attribute sees the context", () => {
  const here = page((w) => w.text(w.context.path));
  const context = new ComponentContext().withPath("/x");
  const html = withAttribute("p", "title", here);
  assertEquals(rendered(html, { context }), '<p title="/x">');
});

Deno.test("URLs that run code are replaced, and others pass", () => {
  check([
    ["a href", "\x01 JaVa\tScr\nipt:go()", BLOCKED],
    ["a href", "vbscript:x", BLOCKED],
    ["a href", new URL("javascript:go()"), BLOCKED],
    ["a href", ["javascript:go()"], BLOCKED],
    ["a href", raw("javascript:go()"), BLOCKED],
    ["a href", js`javascript:go()`, BLOCKED],
    ["a href", trusted("javascript:go()"), "javascript:go()"],
    ["a href", "sms:+15550100", "sms:+15550100"],
    ["a href", "data.html", "data.html"],
    ["a href", "data:image/svg+xml,x", BLOCKED],
    ["object data", "data:text/html,x", BLOCKED],
    ["img src", "data:image/png;base64,AA", "data:image/png;base64,AA"],
    ["img src", "data:text/html,x", BLOCKED],
    ["img srcset", "a.png 1x, data:image/png,A", "a.png 1x, data:image/png,A"],
    ["img srcset", "a.png 1x, javascript:go()", BLOCKED],
    ["animate values", "0; 1", "0; 1"],
    ["animate values", "#a; javascript:go()", BLOCKED],
    ["meta content", "0; URL='javascript:go()", `0; URL=&#39;${BLOCKED}`],
    ["meta content", "0;data:text/html,x", `0;${BLOCKED}`],
    ["meta content", "2024 data: a review", "2024 data: a review"],
    ["a hx-get", "js:go()", BLOCKED],
  ]);
});

Deno.test("code takes js, json or trusted", () => {
  check([
    ["p onclick", js`go(${"<"})`, "go(&quot;\\u003c&quot;)"],
    ["p x-data", json({ a: 1 }), "{&quot;a&quot;:1}"],
    ["p onclick", trusted("go()"), "go()"],
    ["p onclick", "", ""],
  ]);
  for (const value of ["go()", ["go()"], raw("go()"), { text: "go()" }]) {
    refuses("onclick", value, "`onclick` is code");
  }
});

Deno.test("htmx is not handed users' text to run", () => {
  check([
    ["p hx-confirm", "Delete?", "Delete?"],
    ["p hx-confirm", "js:go()", "\u2060js:go()"],
    ["p hx-vals", " javascript:go()", "\u2060 javascript:go()"],
    ["p hx-vals", js`js:{a: ${1}}`, "js:{a: 1}"],
    ["p hx-trigger", "every 2s", "every 2s"],
    ["p hx-trigger", js`click[x > ${1}]`, "click[x &gt; 1]"],
  ]);
  refuses("hx-trigger", "load[go()]", "[filter]");
});

Deno.test("srcdoc shows a string as text", () => {
  check([
    ["iframe srcdoc", "<b>", "&amp;lt;b&amp;gt;"],
    ["iframe srcdoc", raw("<b>"), "&lt;b&gt;"],
  ]);
});

Deno.test("class joins the truthy names", () => {
  check([
    ["p class", ["a", false, 0, ["b", null], { c: 1, d: false }], "a b c"],
    ["p class", new Set(['"']), "&quot;"],
    ["p class", [[], ""], false],
    ["p class", "", false],
  ]);
});

Deno.test("a style value stays in its declaration", () => {
  const style = { fontSize: "2em", "--myGap": 0, color: null, top: false };
  check([
    ["p style", style, "font-size:2em;--myGap:0"],
    ["p style", {}, false],
    ["p style", "a:b;c:d", "a:b;c:d"],
    ["p style", { "a:b;c": "d" }, false],
    ["p style", { a: trusted("b;c:d") }, "a:b;c:d"],
    ["p style", { a: "calc(2 * var(--b))" }, "a:calc(2 * var(--b))"],
    ["p style", { a: "url(data:x;y,z)" }, "a:url(data:x;y,z)"],
    ["p style", { a: `url(";") ';'` }, "a:url(&quot;;&quot;) &#39;;&#39;"],
  ]);
  const escapes = ["b;c:d", "b}", '"b', "b\\", "(b", "(b]", "b/*", '"\n;c:d"'];
  escapes.push('url(a");c:d;e:")', 'url(\u00a0"a);c:d;(")', "xurl(/*)");
  for (const a of escapes) check([["p style", { a, z: 1 }, "z:1"]]);
});

function spread(tag: string, ...items: (object | null)[]) {
  const context = new ComponentContext().withNonce('n"');
  return rendered(page((w) => w.attributes(tag, ...items)), { context });
}

Deno.test("in a spread the later value wins, and classes join", () => {
  assertEquals(
    spread(
      "input",
      $.written("type", "text"),
      $.written("class", "a&amp;b"),
      $.written("hidden"),
      null,
      { CLASS: ["c"], Type: "search", required: true, hidden: false },
      { class: null, src: "javascript:go()" },
      $.entry($.attribute("name", "text"), "<"),
    ),
    ` type="search" class="a&amp;b c" required src="${BLOCKED}" name="&lt;"`,
  );
});

Deno.test("a spread adds the nonce unless there is one", () => {
  assertEquals(spread("script", {}), ' nonce="n&quot;"');
  assertEquals(spread("style", { nonce: "own" }), ' nonce="own"');
  assertEquals(spread("p", {}), "");
});

Deno.test("a spread refuses bad names, plain handlers and other values", () => {
  for (const name of ["", "a b", "a=b", "a>", "a/", '"', "\0", "\ud800"]) {
    assertThrows(() => spread("p", { [name]: 1 }), RenderError, "not a valid");
  }
  assertThrows(() => spread("p", { onClick: "go()" }), RenderError, "onClick");
  assertThrows(() => spread("p", new Map()), RenderError, "[object Map]");
  assertThrows(() => spread("p", Promise.resolve()), RenderError, "wait");
});

Deno.test("zero turns a boolean attribute off, and an empty string leaves it on", () => {
  check([
    ...[0, NaN, 0n, false].flatMap((off): Parameters<typeof check>[0] => [
      ["input checked", off, false],
      ["details open", off, false],
      ["p hx-preserve", off, false],
      ["p data-hx-ignore", off, false],
      ["p hx-swap-oob", off, false],
    ]),
    ["input checked", "", ""],
    ["input checked", 1, "1"],
    ["p hidden", "until-found", "until-found"],
    ["p hx-swap-oob", true, "true"],
    ["a download", 0, "0"],
  ]);
});

Deno.test("false is spelt out where an attribute is on by default", () => {
  check([
    ["code translate", false, "no"],
    ["code translate", true, "yes"],
    ["input autocorrect", false, "off"],
    ["form autocomplete", false, "off"],
    ["input writingsuggestions", false, "false"],
    ["mo stretchy", false, "false"],
    ["svg focusable", false, "false"],
    ["feConvolveMatrix preserveAlpha", true, "true"],
    ["p hx-boost", false, "false"],
  ]);
});

Deno.test("the connections of htmx's extensions are URLs", () => {
  const names =
    "hx-sse:connect sse-connect hx-ws:connect ws-connect data-hx-multipart:connect";
  for (const name of names.split(" ")) {
    check([[`p ${name}`, "js:go()", BLOCKED], [
      `p ${name}`,
      "/events",
      "/events",
    ]]);
  }
});

Deno.test("a library's attribute takes a harmless string, and refuses code", () => {
  const rows = [
    [
      "hx-trigger",
      "every 2s, click from:body",
      String.raw`click {"name":"a\u005bgo()\u005d"}`,
    ],
    ["hx-preload", "mouseover", "mouseover[go()]"],
    ["hx-boost", "swap:outerHTML target:#main", "confirm:js:go"],
    ["hx-boost:inherited", "true", "request.action:/steal"],
    ["hx-boost", "show:window:top, target:li:last-child", "show:top confirm:a"],
    ["hx-status:404", "swap:none", '{"text":"a"}'],
    ["hx-status:5xx", "target:#errors", "__proto__.a"],
    ["data-script", "Latin", "on load call go()"],
    ["script", "//cdn.example.com/app.js", "-- a\ninit call go()"],
    ["#default", "item", "{ a = go() }"],
    [".innerHTML", "post.body", "go`a`"],
    ["data-x-intersect.once", "shown", "go()"],
    ["data-attr:disabled", "!$ready", "@post('/a')"],
    ["data-on-interval__duration.1s", "", "$a++"],
    ["data-star-text", "$name", "$a = 1"],
  ];
  for (const [name, harmless, code] of rows) {
    check([[`p ${name}`, harmless, harmless], [`p ${name}`, js`go()`, "go()"]]);
    refuses(name, code, "is code");
  }
});

Deno.test("an ordinary name is code only where its library is named", async () => {
  const rows = [["datastar", "data-text"], ["datastar", "data-on-click"], [
    "alpine",
    "data-x-axis",
  ], ["hyperscript", "data-script"]] as const;
  for (const [library, name] of rows) {
    const libraries = [library];
    const spread = page((w) => w.attributes("p", { [name]: "go()" }));
    for (const html of [withAttribute("p", name, "go()"), spread]) {
      assertEquals(html.render().includes(`${name}="go()"`), true);
      assertThrows(() => html.render({ libraries }), RenderError, "is code");
      const info = $.component("App", "App.ruitl", { libraries });
      const app = $.html(info, (w) => w.await(() => 1, (w) => w.html(html)));
      assertThrows(
        () => $.html(info, (w) => w.html(html)).render(),
        RenderError,
        "is code",
      );
      await assertRejects(() => app.renderAsync(), RenderError, "is code");
    }
  }
});

Deno.test("a refresh is guarded after any separator, and prose is not one", () => {
  for (const start of ["0;", "0,", "0 ", "0 , ", "1.5 url=", "0,URL='"]) {
    check([[
      "meta content",
      `${start}javascript:go()`,
      start.replace("'", "&#39;") + BLOCKED,
    ]]);
  }
  check([[
    "meta content",
    "2024 JavaScript: a review",
    "2024 JavaScript: a review",
  ]]);
  const redirect = page((w) =>
    w.attributes("meta", {
      content: "0 javascript: go",
      "http-equiv": "refresh",
    })
  );
  assertEquals(
    rendered(redirect),
    ` content="0 ${BLOCKED}" http-equiv="refresh"`,
  );
});

Deno.test("names that only look like code take text and flags", () => {
  check([
    ["chat-user online", "away", "away"],
    ["a-b on-label", "Yes", "Yes"],
    ["p x-cloak", true, true],
    ["p x-cloak", false, false],
    ["p x-ref", "field-1", "field-1"],
    ["input x-mask", "99/99", "99/99"],
    ["p x-transition:enter", "ease-out duration-300", "ease-out duration-300"],
  ]);
  for (const name of ["onnewevent", "ononline", "x-model", "x-mask:dynamic"]) {
    refuses(name, "go()", "is code");
  }
});

Deno.test("zero turns off only an attribute that is read by its presence", () => {
  check([
    ["option selected", 0, false],
    ["tab-list selected", 0, "0"],
    ["tab-list selected", false, false],
    ["tab-list disabled", 0, false],
    ["input switch", 0, false],
    ["input webkitdirectory", 0, false],
    ["p hx-disable", false, false],
    ["p hx-disable", "this", "this"],
  ]);
});
