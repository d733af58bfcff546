import { html, raw, text } from "@ruitl/runtime";
import {
  assert,
  assertEquals,
  AssertionError,
  assertLess,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import * as fc from "fast-check";
import { assertRendersTo } from "./mod.ts";

function failure(actual: string, expected: string) {
  return assertThrows(() => assertRendersTo(actual, expected), AssertionError)
    .message;
}

Deno.test("assertRendersTo takes Html or a string on either side", () => {
  assertRendersTo(text("<"), "&lt;");
  assertRendersTo("&lt;", text("<"));
  assertThrows(() => assertRendersTo(raw("<"), text("<")), AssertionError);
});

Deno.test("one long line of HTML is compared tag by tag", () => {
  const items = Array.from({ length: 300 }, (_, i) => `<li>${i}</li>`).join("");
  assertEquals(
    failure(items.replace(">9<", ">nine<").replace("<li>200</li>", ""), items),
    `The HTML is not as expected (- actual, + expected):

    <li>7</li>
    <li>8</li>
  - <li>nine</li>
  + <li>9</li>
    <li>10</li>
    <li>11</li>
  …
    <li>198</li>
    <li>199</li>
  + <li>200</li>
    <li>201</li>
    <li>202</li>

First difference, at character 95: expected \`9\`, got \`n\`.
`,
  );
});

Deno.test("a long text is cut to where it differs", () => {
  const around = (word: string) =>
    `<p>${"a ".repeat(900)}${word}${" z".repeat(900)}</p>`;
  const message = failure(around("cat"), around("dog"));
  assertStringIncludes(message, "a a cat z z");
  assertStringIncludes(message, "a a dog z z");
  assertLess(message.length, 400);
});

Deno.test("differences that cannot be seen are spelled out", () => {
  const cases = [
    ["a\u00a0b", "a b", "- a‹U+00A0›b", "expected a space, got U+00A0"],
    ["a\u200bb", "ab", "- a‹U+200B›b", "expected `b`, got U+200B"],
    ["a\r\n", "a\n", "- a‹U+000D›↵", "expected a line break, got U+000D"],
    ["<p>a</p> ", "<p>a</p>", "- <p>a</p>·", "expected the end, got a space"],
    ["\ta", "  a", "- ⇥a\n  + ··a", "expected a space, got U+0009"],
    ["\x1b[2J", "", "- ‹U+001B›[2J", "expected the end, got U+001B"],
    ["e\u0301", "é", "+ é", "expected `é` (U+00E9), got `e`"],
    ["😀", "😁", "- 😀", "expected `😁` (U+1F601), got `😀` (U+1F600)"],
  ];
  for (const [actual, expected, row, summary] of cases) {
    assertStringIncludes(failure(actual, expected), row);
    assertStringIncludes(failure(actual, expected), summary);
  }
});

Deno.test("wholly different large pages give a short message", () => {
  const message = failure("<i>a</i>".repeat(20_000), "<b>z</b>".repeat(20_000));
  assertStringIncludes(message, "- <i>a</i>\n  + <b>z</b>");
  assertLess(message.length, 1000);
});

Deno.test("any two different strings fail with a changed row", async () => {
  const piece = fc.oneof(
    fc.constantFrom("<p>", "</p>", " ", "\n", "\r", "\ud83d", "-", "\\"),
    fc.string({ unit: "binary" }),
  );
  const markup = fc.array(piece).map((pieces) => pieces.join(""));
  await fc.assert(
    fc.property(markup, markup, markup, (shared, a, b) => {
      fc.pre(a !== b);
      const message = failure(shared + a, shared + b);
      assert(/^ {2}[-+] \S/m.test(message) && message.isWellFormed(), message);
    }),
    { seed: 1 },
  );
});

Deno.test("a wrong argument is named, with the fix", () => {
  const Card = () => text("");
  const cases: [unknown, string][] = [
    [Promise.resolve(""), "a Promise: put `await` before it"],
    [new Response(), "await response.text()"],
    [Card, "`Card(props)`"],
    [undefined, "got undefined"],
    [new Uint8Array(), "type Uint8Array"],
  ];
  for (const [value, advice] of cases) {
    assertThrows(() => assertRendersTo(value as string, ""), TypeError, advice);
    assertThrows(() => assertRendersTo("", value as string), TypeError, advice);
  }
});

Deno.test("a page that waits points to renderAsync", () => {
  const page = html`<p>${Promise.resolve("late")}</p>`;
  assertThrows(() => assertRendersTo(page, ""), Error, "renderAsync");
});
