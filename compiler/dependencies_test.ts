import { assert, assertEquals, assertFalse } from "@std/assert";
import {
  ComponentIndex,
  dependenciesAreUnchanged,
  parse,
  signaturesOf,
} from "./mod.ts";
import { compileFiles, type Files } from "./test_support.ts";

const FILES = {
  "a/Page.ruitl": "ruitl Page() { await x = 1 { @Card() } <Icon></Icon> }",
  "ui/Card.ruitl": "ruitl Card(title: string?) { @Rows() }",
  "ui/Rows.ruitl": "ruitl Rows() { rows }",
};
const { dependencies } = compileFiles(FILES).get("a/Page.ruitl")!;

function staysFresh(changes: Partial<Files>) {
  const index = new ComponentIndex();
  for (const [path, text] of Object.entries({ ...FILES, ...changes })) {
    if (text) index.set(path, signaturesOf(parse(text)));
  }
  return dependenciesAreUnchanged(dependencies, "a/Page.ruitl", index);
}

Deno.test("a template depends on those that it calls or imports", () => {
  assertEquals(dependencies.paths, ["ui/Card.ruitl"]);
  const files = {
    "A.ruitl": 'import { LIMIT } from "./B.ruitl";\nruitl A() { {LIMIT} }',
    "B.ruitl": "export const LIMIT = 3;",
  };
  const { paths } = compileFiles(files).get("A.ruitl")!.dependencies;
  assertEquals(paths, ["B.ruitl"]);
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
  const card = FILES["ui/Card.ruitl"].replace("@Rows()", "@Rows() text");
  assert(staysFresh({ "ui/Card.ruitl": card }));
  assert(staysFresh({ "Other.ruitl": "ruitl Other() {}" }));
});
