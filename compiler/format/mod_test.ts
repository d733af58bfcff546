import { assertEquals, assertStringIncludes } from "@std/assert";
import { parse } from "../mod.ts";
import { firstDifference } from "./meaning.ts";
import { format } from "./mod.ts";

/** Each is `=== name`, the input, and after `---` the output if it differs. */
const samples = Deno.readTextFileSync(
  new URL("testdata/samples.txt", import.meta.url),
).replaceAll("\r\n", "\n").split(/^=== /m).slice(1).map((sample) => {
  const [name] = sample.split("\n", 1);
  const [input, output = input] = sample.slice(name.length + 1)
    .split(/^---\n/m).map((text) => `${text.trimEnd()}\n`);
  return { name, input, output };
});

for (const { name, input, output } of samples) {
  Deno.test(name, () => {
    assertEquals(format(input), { text: output, diagnostics: [] });
    assertEquals(format(output).text, output);
  });
}

Deno.test("a comment is kept between any two tokens", () => {
  const comments = ["/* ¶ */", "// ¶\n", "\n/* ¶\n */ "];
  const inputs = samples.filter(({ name }) => name.startsWith("code: "));
  for (const { input } of inputs) {
    for (const { index } of input.matchAll(/\w+|\S/g)) {
      const comment = comments[index % comments.length];
      const text = `${input.slice(0, index)} ${comment}${input.slice(index)}`;
      if (parse(text).diagnostics.length > 0) continue;
      const once = format(text);
      assertEquals(once.diagnostics, [], text);
      assertStringIncludes(once.text, "¶", text);
      assertEquals(format(once.text), once, text);
    }
  }
});

Deno.test("line ends and a byte-order mark are kept", () => {
  for (const end of ["\r\n", "\r"]) {
    assertEquals(
      format(`\uFEFFruitl A() {${end}<pre>a${end}b</pre>}`).text,
      `\uFEFFruitl A() {${end}  <pre>a${end}b</pre>${end}}${end}`,
    );
  }
});

Deno.test("a file of white space becomes empty", () => {
  assertEquals(format(" \n\n"), { text: "", diagnostics: [] });
});

Deno.test("a no-break space is neither trimmed nor a place to break", () => {
  const word = "a\u00a0".repeat(45);
  assertEquals(
    format(`ruitl A() { ${word} }`).text,
    `ruitl A() {\n  ${word}\n}\n`,
  );
});

Deno.test("a file that does not parse comes back with its errors", () => {
  const text = "ruitl A() {   <b> }";
  const result = format(text);
  assertEquals(result.text, text);
  assertEquals(result.diagnostics, parse(text).diagnostics);
  assertEquals(result.diagnostics[0].code, "unclosed-element");
});

Deno.test("the guard sees a change of space, code, literal or comment", () => {
  const differs = (before: string, after: string) =>
    firstDifference(
      parse(`ruitl A() { ${before} }`),
      parse(`ruitl A() { ${after} }`),
    ) !== undefined;
  for (
    const [before, after] of [
      ["@B() x", "@B()x"],
      ["(<a>x</a>)", "(\n<a>x</a>)"],
      ["a<b>x</b>", "a<b>\nx</b>"],
      ["<p>a</p> <p>b</p>", "<p>a</p>\n<p>b</p>"],
      ["a\u00a0b", "a b"],
      ["<pre>a\n b</pre>", "<pre>a\n  b</pre>"],
      ["{`a\nb`}", "{`a\n  b`}"],
      ["{(!a)}", "{!a}"],
      ["<a x='\"'></a>", '<a x="\'"></a>'],
      ["a // b\n", "a\n// b\n"],
      ["{a /* b */}", "{a}"],
      ["if a {b}", "if a { b }"],
    ]
  ) assertEquals(differs(before, after), true, before);
  assertEquals(differs("<p>a b {c+d}</p>", "<p>\na\nb {c + d}\n</p>"), false);
});

Deno.test("markup nested as deep as the parser allows is formatted", () => {
  const markup = `${"if a { <b>".repeat(249)}x${"</b> }".repeat(249)}`;
  assertEquals(format(`ruitl A() { ${markup} }`).diagnostics, []);
});
