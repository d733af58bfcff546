import { assert, assertEquals, assertFalse } from "@std/assert";
import {
  ComponentIndex,
  isGenerated,
  parse,
  readHeader,
  signaturesOf,
  sourceIsUnchanged,
  usesAreUnchanged,
} from "../mod.ts";
import { compileFiles, type Files, readFixtures } from "../test_support.ts";

const FILES = {
  "a/Page.ruitl": "ruitl Page() { await x = 1 { @Card() } <Icon></Icon> }",
  "ui/Card.ruitl": "ruitl Card(title: string?) { @Rows() }",
  "ui/Rows.ruitl": "ruitl Rows() { rows }",
};
const { code } = compileFiles(FILES).get("a/Page.ruitl")!;
const header = readHeader(code)!;

function staysFresh(changes: Partial<Files>) {
  const index = new ComponentIndex();
  for (const [path, text] of Object.entries({ ...FILES, ...changes })) {
    if (text) index.set(path, signaturesOf(parse(text)));
  }
  return usesAreUnchanged(header, "a/Page.ruitl", index);
}

Deno.test("a header gives back the signatures of its template", () => {
  for (const { files } of readFixtures()) {
    for (const [path, { code }] of compileFiles(files)) {
      assertEquals(
        readHeader(code)?.signatures,
        signaturesOf(parse(files[path])),
      );
    }
  }
});

Deno.test("a file is stale when its source, its path or its output changes", () => {
  const text = FILES["a/Page.ruitl"];
  const holds = (code: string) =>
    sourceIsUnchanged(readHeader(code)!, "a/Page.ruitl", text);
  assert(holds(code));
  assert(holds(`\uFEFF${code.replaceAll("\n", "\r\n")}`));
  assertFalse(holds(`${code}// edited\n`));
  assertFalse(sourceIsUnchanged(header, "a/Page.ruitl", `${text} `));
  assertFalse(sourceIsUnchanged(header, "b/Page.ruitl", text));
});

Deno.test("a file is stale when what it used of another changes", () => {
  const card = FILES["ui/Card.ruitl"];
  assertFalse(staysFresh({ "ui/Card.ruitl": undefined, "Card.ruitl": card }));
  assertFalse(staysFresh({ "a/Card.ruitl": card }));
  assertFalse(staysFresh({ "ui/Card.ruitl": card.replace("?", "") }));
  assertFalse(
    staysFresh({ "ui/Rows.ruitl": 'ruitl Rows() { fragment "r" { a } }' }),
  );
  assertFalse(staysFresh({ "Icon.ruitl": "ruitl Icon() {}" }));
});

Deno.test("a file stays fresh when another changes in a way that it cannot see", () => {
  assert(
    staysFresh({ "ui/Card.ruitl": "ruitl Card(title: string?) { <hr> }" }),
  );
  assert(staysFresh({ "Other.ruitl": "ruitl Other() {}" }));
});

Deno.test("a damaged header is still ours, but is not trusted", () => {
  const damaged = code.replace('{"name"', "{<<<<<<<");
  assert(isGenerated(damaged));
  assertEquals(readHeader(damaged), undefined);
  assertFalse(isGenerated(`// Mine.\n${code}`));
});
