import { assertEquals, assertThrows } from "@std/assert";
import { parse } from "@std/toml/parse";
import { reportOf, UserError } from "../report/diagnostic.ts";
import { parseToml } from "./toml.ts";

function errorIn(text: string): string {
  const error = assertThrows(() => parseToml(text, "a.toml"), UserError);
  const [{ start, message }] = error.diagnostics.map(reportOf);
  return start ? `${start.line}:${start.column} ${message}` : message;
}

// If one of these fails, `@std/toml` has been fixed and a workaround can go.
Deno.test("@std/toml has the faults that we make up for", () => {
  assertEquals(parse("a = 1\na = 2"), { a: 2 });
  assertEquals(parse('a = "\\U0001F600"'), { a: "\u01F600" });
  assertThrows(() => parse("[a]\n[a]\nb = 1\n"), SyntaxError, "line 4,");
  assertThrows(() => parse("[a.b]\n[a]"), SyntaxError, "key length");
  assertThrows(() => parse("?"), SyntaxError, "0: Parse error on line 1");
});

Deno.test("a key or a table that is defined twice is refused there", () => {
  const cases = {
    "a = 1\na = 2": "2:1",
    "a = [1]\n'a' = [2]": "2:1",
    'a = 1\n"\\u0061" = 2': "2:1",
    "a = 1 a = 2": "1:7",
    "a = 1\na.b = 2": "2:1",
    "x = { a = 1, a = 2 }": "1:14",
    "x = [\n{ a = 1 },\n{ y = { a = 1, a = 2 } }]": "3:16",
    "a = { b = 1 }\n[a.c]": "2:2",
    "[a]\nb = 1\n[a]\nc = 2\n\n": "3:2",
    "[a]\n[a]": "2:2",
    "[x]\na.b = 1\n[x.a]\n": "3:4",
    "[[a]]\n[a]\n": "2:2",
    "[a]\n[[a]]\n": "2:3",
    "a = []\n[[a]]\n": "2:3",
    "[[x]]\n[x.a]\n[[x]]\n[x.a]\n[x.a]\n": "5:4",
  };
  for (const [text, position] of Object.entries(cases)) {
    assertEquals(errorIn(text), `${position} \`a\` is defined twice`, text);
  }
});

Deno.test("a forgotten [[routes]] is named as the likely cause", () => {
  assertThrows(
    () => parseToml('[[routes]]\npath = "/"\n\npath = "/b"\n', "a.toml"),
    UserError,
    "put `[[routes]]` above it",
  );
});

Deno.test("what only looks repeated is accepted", () => {
  const text = `a.b = 1.5 # a.b = 1
a.c = """
a.c = 1"""
"a.b" = 1979-05-27 07:32:00Z
list = [{ a = 1 }, { a = 2 }]
[[x]]
a = 1
[x.y]
[[x]]
a = 2
[x.y]
`;
  assertEquals(parseToml(text, "a.toml").data, {
    a: { b: 1.5, c: "a.c = 1" },
    "a.b": new Date("1979-05-27T07:32:00Z"),
    list: [{ a: 1 }, { a: 2 }],
    x: [{ a: 1, y: {} }, { a: 2, y: {} }],
  });
});

Deno.test("a long escape gives its character", () => {
  const text = String.raw`a = "\U0001F600 \U00000022 \\U0001F600"
b = '\U0001F600'
"\U0001F600" = """\U000000E9"""`;
  assertEquals(parseToml(text, "a.toml").data, {
    a: '😀 " \\U0001F600',
    b: "\\U0001F600",
    "😀": "é",
  });
  for (const escape of ["\\U01F600", "\\UFFFFFFFF"]) {
    assertEquals(errorIn(`a = "${escape}"`).split(" ")[0], "a.toml:1:7");
  }
});

Deno.test("other errors have one position, which is the right one", () => {
  assertEquals(
    errorIn('a = "\\U0001F600" ?\na = 1'),
    'a.toml:1:18 is not valid TOML: Unexpected character: "?"',
  );
  assertEquals(
    errorIn("[env.a.build]\n[env.a]\nx = 1\n"),
    "2:1 a table must come before the tables inside it",
  );
});
