import { Buffer } from "node:buffer";
import { assert, assertEquals } from "@std/assert";
import { join } from "@std/path";
import { parse } from "@ruitl/compiler";
import { CHECKOUT, runOk, tempProject } from "../../tests/support/mod.ts";
import configuration from "./language-configuration.json" with { type: "json" };
import manifest from "./manifest.json" with { type: "json" };
import snippets from "./snippets.json" with { type: "json" };

Deno.test("the .vsix builds, and holds every file that its manifest names", async () => {
  await using work = await tempProject({}, { linked: false });
  const script = join(CHECKOUT, "editors", "vscode", "package.ts");
  await runOk(Deno.execPath(), ["run", "-qA", script, work.path("a.vsix")], {
    cwd: CHECKOUT,
  });
  // A zip file lists its names as plain text.
  const archive = Buffer.from(await Deno.readFile(work.path("a.vsix")))
    .toString("latin1");
  const named = JSON.stringify(manifest).match(/(?<="\.\/)[^"]+/g)!;
  assertEquals(named.length, 4);
  for (const name of ["package.json", ...named]) {
    assert(archive.includes(`extension/${name}`), name);
  }
});

Deno.test("every snippet is valid as it is inserted", () => {
  for (const [name, { body }] of Object.entries(snippets)) {
    const text = body.join("\n").replace(/\$\{\d:([^}]*)\}|\$\d/g, "$1");
    const file = /^(?:private|ruitl|component|import) /.test(text)
      ? text
      : `ruitl A() {\n${text}\n}`;
    assertEquals(parse(file).diagnostics, [], name);
  }
});

Deno.test("a line is indented after an open block or start tag, and after nothing else", () => {
  const { pattern, flags } =
    configuration.indentationRules.increaseIndentPattern;
  const opening = [
    "if a {",
    "@Card(",
    "<div>",
    "<a b={(c) => d}>",
    "<li><b>a</b><ul>",
    "<input",
  ];
  const others = [
    "<br>",
    '<img src="a">',
    "<x-y />",
    "<p>a</p>",
    "</div>",
    "{a}",
    "<!DOCTYPE html>",
  ];
  const indents = (line: string) => new RegExp(pattern, flags).test(line);
  assertEquals([...opening, ...others].filter(indents), opening);
});
