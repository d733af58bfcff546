/**
 * `deno task dist`: builds a copy of RUITL that installs without JSR or a
 * clone. A project can link to `dist/` as it can to a clone.
 *
 * @module
 */
import { copy, exists, walk } from "@std/fs";
import { join } from "@std/path";
import manifest from "../deno.json" with { type: "json" };
import { deno, inCheckout } from "./checkout.ts";
import { inlineTracer } from "./inline_tracer.ts";
import { writeNpmTarball } from "./npm_tarball.ts";

/** What a user's own code imports. */
const LIBRARIES = ["runtime", "testing"];
const IS_TEST = /(?:_test|^test_support)\.ts$/;

const dist = inCheckout("dist");

/** Replaces a folder of `dist` with the checkout's, less its tests. */
async function copyFolder(name: string): Promise<void> {
  const target = join(dist, name);
  if (await exists(target)) await Deno.remove(target, { recursive: true });
  if (!await exists(inCheckout(name))) return;
  await copy(inCheckout(name), target);
  for (const { name, path } of await Array.fromAsync(walk(target))) {
    if (IS_TEST.test(name)) await Deno.remove(path);
  }
}

function writeWorkspace(): Promise<void> {
  const { name, version, license } = manifest;
  const workspace = [...LIBRARIES, ".std/*"].map((folder) => `./${folder}`);
  const exports = "./ruitl.js";
  const config = { name, version, license, exports, workspace, lock: false };
  const text = `${JSON.stringify(config, null, 2)}\n`;
  return Deno.writeTextFile(join(dist, "deno.json"), text);
}

await Deno.mkdir(dist, { recursive: true });
await deno(["bundle", "-o", join(dist, "ruitl.js"), "cli.ts"], { quiet: true });
console.log("dist/ruitl.js");
for (const library of LIBRARIES) {
  const tarball = `ruitl-${library}-${manifest.version}.tgz`;
  await writeNpmTarball(library, join(dist, tarball));
  console.log(`dist/${tarball}`);
}
// With `.std/`, where JSR cannot be reached, a linked project has `@std` too.
for (const folder of [...LIBRARIES, ".std"]) await copyFolder(folder);
await inlineTracer(join(dist, "testing"));
await writeWorkspace();
await Deno.copyFile(inCheckout("LICENSE"), join(dist, "LICENSE"));
