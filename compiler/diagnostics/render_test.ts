import {
  assert,
  assertEquals,
  assertFalse,
  assertStringIncludes,
} from "@std/assert";
import { renderDiagnostic } from "./render.ts";
import { didYouMean } from "./suggest.ts";
import { strayBrace } from "./syntax.ts";

function frame(before: string, marked = "}", after = "", color = false) {
  const span = { start: before.length, end: before.length + marked.length };
  const file = { path: "A.ruitl", text: before + marked + after };
  return renderDiagnostic(strayBrace(span), file, { color });
}

Deno.test("carets stand under the columns that a terminal uses", () => {
  const widths = {
    "\t": 4,
    "日本": 4,
    "😀": 2,
    "👨‍👩‍👧": 2,
    "❤️": 2,
    "🇳🇴": 2,
    "e\u0301": 1,
    "\u200b": 0,
  };
  for (const [text, width] of Object.entries(widths)) {
    assertEquals(
      frame(text, "語").split("\n")[4],
      `  | ${" ".repeat(width)}^^`,
      text,
    );
  }
});

Deno.test("a very long line is cut around the mark", () => {
  const [, place, , source, carets] = frame(
    "a".repeat(5000),
    "}",
    "b".repeat(5000),
  ).split("\n");
  assertEquals(place, " --> A.ruitl:1:5001");
  assert(source.length < 200);
  assertEquals(source.indexOf("}"), carets.indexOf("^"));
});

Deno.test("only the frame's own colours reach the terminal", () => {
  assertFalse(frame("\x1b[2J").includes("\x1b"));
  assertStringIncludes(frame("", "}", "", true), "\x1b[1;31m^\x1b[0m");
});

Deno.test("a suggestion is the nearest name, if any is near", () => {
  const names = ["id", "title", "userName", "variant"];
  assertEquals(
    ["titel", "user_name", "varient", "ID", "x", "colour"].map((word) =>
      didYouMean(word, names)
    ),
    ["title", "userName", "variant", "id", undefined, undefined],
  );
});
