// There is no lockfile, so the specifiers themselves must hold the versions.
import { assertEquals, assertGreater } from "@std/assert";
import { walk } from "@std/fs";
import { relative } from "@std/path";
import manifest from "../deno.json" with { type: "json" };
import { inCheckout } from "./checkout.ts";

/** Examples are written as a user would write them, and releases are frozen. */
const NOT_OURS = /^(?:\.|dist|examples|tests.released)|node_modules/;
const SPECIFIER = /(?<=")npm:\/?((?:@[\w-]+\/)?[\w.-]+)@([^/"]+)/g;

Deno.test("each npm package is used at one exact version", async () => {
  const versions = new Map<string, Set<string>>();
  for await (const { path } of walk(inCheckout(), { exts: ["ts", "json"] })) {
    if (NOT_OURS.test(relative(inCheckout(), path))) continue;
    const text = await Deno.readTextFile(path);
    for (const [, name, version] of text.matchAll(SPECIFIER)) {
      versions.set(
        name,
        (versions.get(name) ?? new Set<string>()).add(version),
      );
    }
  }
  // The tests cover both major versions of htmx.
  versions.get("htmx.org")!.delete("2.0.11");
  assertGreater(versions.size, 10);
  const loose = [...versions]
    .map(([name, all]) => `${name}@${[...all].join(" and ")}`)
    .filter((it) => !/@\d+\.\d+\.\d+(?:-[\w.]+)?$/.test(it));
  assertEquals(loose, []);
});

// Deno puts a linked package's `imports` in a project's `node_modules`, over the
// versions that the project asked for. It leaves `scopes` alone.
Deno.test("what only tests and examples use is not among the imports", () => {
  const scoped = Object.keys(manifest.scopes["./"]).map((it) =>
    it.replace(/\/$/, "")
  );
  assertEquals([...new Set(scoped)].filter((it) => it in manifest.imports), []);
  assertEquals(["hono", "htmx.org"].filter((it) => !scoped.includes(it)), []);
});
