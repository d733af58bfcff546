import { assertEquals, assertMatch } from "@std/assert";
import { DELIMITER } from "@std/path";
import { tempProject } from "../../tests/support/mod.ts";
import { findServer } from "./find_server.ts";

/** Looks on a machine that has these programs, and says what was found, relative to its root. */
async function lookUp(
  setting: unknown,
  programs: string[],
  extensions = [""],
): Promise<string> {
  await using root = await tempProject({
    "a/ruitl-lsp.txt": "",
    "a/deno/a-folder": "",
  });
  for (const program of programs) {
    await root.write({ [program]: "" });
    await Deno.chmod(root.path(program), 0o755);
  }
  const found = findServer(setting, {
    path: [root.path("a"), root.path("b")].join(DELIMITER),
    home: root.path("home"),
    folder: root.path("project"),
    extensions,
  });
  if ("error" in found) return found.error;
  return [
    found.command.slice(root.dir.length + 1).replaceAll("\\", "/"),
    ...found.args,
  ].join(" ");
}

Deno.test("the setting comes first, then ruitl-lsp, then Deno", async () => {
  assertEquals(
    await lookUp(["deno", "x"], ["b/deno", "b/ruitl-lsp"]),
    "b/deno x",
  );
  assertEquals(await lookUp([], ["b/deno", "b/ruitl-lsp"]), "b/ruitl-lsp");
  assertEquals(
    await lookUp([], ["b/deno"]),
    "b/deno run -A jsr:@ruitl/cli lsp",
  );
});

Deno.test("Deno's own folder is searched though it is not on PATH", async () => {
  assertEquals(
    await lookUp([], ["home/.deno/bin/ruitl-lsp"]),
    "home/.deno/bin/ruitl-lsp",
  );
});

Deno.test("a path in the setting may start at the project or at ~", async () => {
  assertEquals(await lookUp(["./bin/x"], ["project/bin/x"]), "project/bin/x");
  assertEquals(await lookUp(["~/x"], ["home/x"]), "home/x");
});

Deno.test("Windows' endings are tried, unless the name has one", async () => {
  const endings = [".exe", ".cmd"];
  assertEquals(
    await lookUp([], ["a/ruitl-lsp", "a/ruitl-lsp.cmd"], endings),
    "a/ruitl-lsp.cmd",
  );
  assertEquals(await lookUp(["x.exe"], ["b/x.exe"], endings), "b/x.exe");
});

Deno.test("a server that is not found gets advice, and a wrong setting no fallback", async () => {
  assertMatch(await lookUp([], []), /needs Deno.*deno\.com.*"ruitl\.server"/);
  assertMatch(
    await lookUp(["typo"], ["b/deno"]),
    /Cannot find "typo".*"ruitl\.server"/,
  );
  assertMatch(await lookUp("ruitl-lsp", ["b/deno"]), /must be a list/);
});
