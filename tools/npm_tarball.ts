/** Packs one of the packages for npm. @module */
import { walk } from "@std/fs";
import { join } from "@std/path";
import { create, extract } from "npm:tar@8.1.10";
import { deno } from "./checkout.ts";
import { inlineTracer } from "./inline_tracer.ts";

/** `@std` is not on npm. This package replaces the one class that we use from it. */
const ASSERTION_ERROR = { name: "assertion-error", range: "^2.0.1" };
const STD_ASSERT = /(?<=^import .* from ")@(?:std\/|jsr\/std__)assert(?=")/gm;

/** Writes the package in `folder` to `file`, needing nothing from JSR. */
export async function writeNpmTarball(
  folder: string,
  file: string,
): Promise<void> {
  await deno(["pack", "--allow-dirty", "--no-source-maps", "-o", file], {
    folder,
    quiet: true,
  });
  const cwd = await Deno.makeTempDir();
  try {
    await extract({ file, cwd });
    await inlineTracer(join(cwd, "package"));
    await mendDependencies(join(cwd, "package"));
    await create({ file, cwd, gzip: true, portable: true }, ["package"]);
  } finally {
    await Deno.remove(cwd, { recursive: true });
  }
}

/** `deno pack` lists no workspace member, and leaves `@std` to JSR. */
async function mendDependencies(root: string): Promise<void> {
  const manifestPath = join(root, "package.json");
  const manifest = JSON.parse(await Deno.readTextFile(manifestPath));
  for await (const { path } of walk(root, { exts: [".js"] })) {
    const code = await Deno.readTextFile(path);
    if (/^import .* from "@ruitl\/runtime"/m.test(code)) {
      // A peer, since `instanceof Html` needs the very runtime that is tested.
      manifest.peerDependencies = { "@ruitl/runtime": manifest.version };
    }
    const mended = code.replace(STD_ASSERT, ASSERTION_ERROR.name);
    if (mended === code) continue;
    await Deno.writeTextFile(path, mended);
    delete manifest.dependencies["@jsr/std__assert"];
    manifest.dependencies[ASSERTION_ERROR.name] = ASSERTION_ERROR.range;
  }
  await Deno.writeTextFile(manifestPath, JSON.stringify(manifest, null, 2));
}
