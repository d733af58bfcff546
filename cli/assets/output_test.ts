import { assertEquals, assertThrows } from "@std/assert";
import { tempProject } from "../../tests/support/mod.ts";
import { writeAssets } from "./output.ts";

Deno.test("a user's file is never taken for an output, even with the same content", async () => {
  await using project = await tempProject({ "out/logo.svg": "<svg/>" });
  const build = {
    files: new Map([["logo.svg", new TextEncoder().encode("<svg/>")]]),
    manifest: {
      prefix: "/",
      assets: {},
      styles: [],
      files: { "logo.svg": { type: "image/svg+xml" } },
      outdated: [],
      dev: true,
    },
    inputs: new Set<string>(),
    diagnostics: [],
  };
  assertThrows(
    () => writeAssets(project.path("out"), build),
    Error,
    "not generated",
  );
  assertEquals(await project.exists("out/manifest.json"), false);
});
