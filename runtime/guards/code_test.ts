import { assertEquals, assertThrows } from "@std/assert";
import { js, json, raw, RenderError, trusted } from "../mod.ts";
import { page, rendered } from "../test_support.ts";

/** Calls `js` as if `source` had been typed, with `§` for each hole. */
function typed(source: string) {
  const parts = source.split("§");
  const strings = Object.assign([...parts], { raw: parts });
  return `${js(strings, ...parts.slice(1).map(() => 1))}`;
}

Deno.test("json is valid both as JSON and as a script", () => {
  const data = { s: "</script>\u2028&quot; & \ud800" };
  assertEquals(
    `${json(data)}`,
    String.raw`{"s":"\u003c/script>\u2028\u0026quot; & \ud800"}`,
  );
  assertEquals(JSON.parse(`${json(data)}`), data);
  assertEquals(`${json(undefined)}`, "null");
  assertEquals(`${json([raw("<br>")])}`, String.raw`["\u003cbr>"]`);
});

Deno.test("a __proto__ key stays a key", () => {
  const data = JSON.parse(
    '{"__proto__":{"admin":true},"s":",\\"__proto__\\":"}',
  );
  for (const code of [js`${data}`, js`${json(data)}`]) {
    const value = new Function(`return ${code}`)();
    assertEquals(Object.entries(value), Object.entries(data));
    assertEquals(value.admin, undefined);
  }
});

Deno.test("js keeps its text as typed, and nests", () => {
  assertEquals(`${js`f("\n", /\d/, \`\${${1}}\`)`}`, 'f("\\n", /\\d/, `${1}`)');
  assertEquals(`${js`${js`f(${"a"})`}; ${trusted("g")}()`}`, 'f("a"); g()');
  assertEquals(`${js`${js`f() // why`}; g()`}`, "f() // why\n; g()");
  assertEquals(`${js`1-${-1}`}`, "1- -1");
});

Deno.test("js takes a hole wherever a value goes", () => {
  const sources = [
    `f("it's", §, 'a\\'b', §)`,
    "/* ' */ f(§) // \"\nf(§)",
    "(a + b) / § / 2",
    "a[0] / § / a.in / § / i++ / § / 2",
    "/['/]/.test(§)",
    "`a${{ b: § }.b}c${`${§}`}` + §",
    "if (a) /'/.test(§)",
    "",
  ];
  for (const source of sources) {
    assertEquals(typed(source), source.replaceAll("§", "1"));
  }
});

Deno.test("js refuses a hole in a string, a comment or a pattern", () => {
  const sources = [
    ...['f("§")', "f('a\\'§')", "f(`§`)", "`${a}§`", "`${{}}§`", '"a\\\n§"'],
    ...["// §", "/* § */", "<!-- §", "x = /§/", "return /[/]§/", "f(/§/)"],
    ...["if (a) /§/.test(b)", "{} /§/", "x = /* */ /§/", "a\n/* \n § */"],
    ...['"open', "`open", "`${open", "/* open"],
  ];
  for (const source of sources) {
    assertThrows(() => typed(source), RenderError, "inside a string", source);
  }
});

Deno.test("js cannot be called with data for its text", () => {
  for (const text of ["go()", ["go()"], JSON.parse('{"raw":["go()"]}')]) {
    assertThrows(() => js(text), RenderError, "template tags");
  }
});

Deno.test("content cannot end its element", () => {
  const content = (tag: "script" | "style", value: unknown) =>
    rendered(page((w) => w.content(tag, value as null)));
  assertEquals(
    content("script", js`a < b; "<!--</SCRIPT>"`),
    String.raw`a < b; "\u003c!--\u003c/SCRIPT>"`,
  );
  assertEquals(content("style", trusted("</style>")), "<\\/style>");
  assertEquals(content("script", null), "");
  assertThrows(() => content("script", "go()"), RenderError, "js`");
});
