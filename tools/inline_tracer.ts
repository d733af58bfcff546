/** Frees a copy of `@ruitl/testing` from `@ruitl/compiler`, which is only on JSR. @module */
import { walk } from "@std/fs";
import { join } from "@std/path";
import { deno } from "./checkout.ts";

const SPECIFIER = /(?<= from ")@ruitl\/compiler\/trace(?=")/;
const BUNDLE = "_tracer.js";

/** Bundles the compiler's `trace` entry into the package at `root`, if it uses it. */
export async function inlineTracer(root: string): Promise<void> {
  const options = { exts: [".js", ".ts"], maxDepth: 1 };
  for (const { path } of await Array.fromAsync(walk(root, options))) {
    const code = await Deno.readTextFile(path);
    if (!SPECIFIER.test(code)) continue;
    await Deno.writeTextFile(path, code.replace(SPECIFIER, `./${BUNDLE}`));
    const args = ["bundle", "-o", join(root, BUNDLE), "compiler/trace/mod.ts"];
    await deno(args, { quiet: true });
  }
}
