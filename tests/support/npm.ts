/** Installs the npm programs that tests run, such as other runtimes. @module */
import { exists } from "@std/fs";
import { join } from "@std/path";
import { runOk } from "./process.ts";
import { programPath } from "./programs.ts";

/** A folder in which npm packages are installed. */
export interface NpmTools {
  /** The folder that holds `node_modules`. */
  dir: string;
  /** The path of a command that one of the packages provides. */
  bin(command: string): string;
}

/**
 * Installs packages (`"vite@8"`) in the user's cache folder, once, in a test
 * declared with `testWith("npm", …)`. Tests may ask for the same ones at once.
 */
export async function installNpmTools(
  ...packages: string[]
): Promise<NpmTools> {
  const name = packages.toSorted().join("+").replace(/[^\w.@+-]/g, "_");
  const dir = join(cacheFolder(), name);
  await Deno.mkdir(dir, { recursive: true });
  using lock = await Deno.open(`${dir}.lock`, { create: true, write: true });
  await lock.lock(true);

  const done = join(dir, ".installed");
  if (!await exists(done)) {
    // Without a manifest here, npm would look for a project further up.
    await Deno.writeTextFile(join(dir, "package.json"), "{}\n");
    const args = ["install", "--no-audit", "--no-fund", ...packages];
    await runOk(programPath("npm"), args, { cwd: dir });
    await Deno.writeTextFile(done, "");
  }
  return { dir, bin: (command) => join(dir, "node_modules", ".bin", command) };
}

function cacheFolder(): string {
  const base = Deno.env.get("XDG_CACHE_HOME") ??
    Deno.env.get("LOCALAPPDATA") ??
    join(Deno.env.get("HOME") ?? "/tmp", ".cache");
  return join(base, "ruitl-test-tools");
}
