/**
 * Turns each folder of `tools/std/` into a workspace package. The manifests are
 * made here, because a `deno.json` under `tools/` would split the workspace.
 *
 * @module
 */

/** The `jsr:` specifier of every real module that has a stand-in. */
export function standInSpecifiers(source: URL): string[] {
  return namesIn(source).flatMap((name) =>
    Object.keys(exportsOf(modulesIn(new URL(`${name}/`, source))))
      .map((subpath) => `jsr:@std/${name}@^1${subpath.slice(1)}`)
  );
}

/**
 * Brings `target` up to date, and says whether anything changed. Any number of
 * processes may do so at once: they write the same files, each atomically.
 */
export function installStandIns(source: URL, target: URL): boolean {
  const names = namesIn(source);
  let changed = false;
  for (const name of names) {
    const folder = new URL(`${name}/`, target);
    const files = packageFiles(name, new URL(`${name}/`, source));
    Deno.mkdirSync(folder, { recursive: true });
    for (const [file, text] of files) {
      changed = update(new URL(file, folder), text) || changed;
    }
    changed = keepOnly([...files.keys()], folder) || changed;
  }
  return keepOnly(names, target) || changed;
}

function packageFiles(name: string, folder: URL): Map<string, string> {
  const modules = modulesIn(folder);
  const files = new Map(
    modules.map((file) => [file, Deno.readTextFileSync(new URL(file, folder))]),
  );
  const manifest = {
    name: `@std/${name}`,
    version: "1.99.0",
    publish: false,
    exports: exportsOf(modules),
  };
  // Last, so that Deno never finds a package whose files are still to come.
  return files.set("deno.json", `${JSON.stringify(manifest, null, 2)}\n`);
}

/** As in `@std`: `mod.ts` is `.`, and `parse_args.ts` is `./parse-args`. */
function exportsOf(modules: string[]): Record<string, string> {
  return Object.fromEntries(
    modules.filter((file) => !file.startsWith("_")).map((file) => [
      file === "mod.ts" ? "." : `./${file.slice(0, -3).replaceAll("_", "-")}`,
      `./${file}`,
    ]),
  );
}

function modulesIn(folder: URL): string[] {
  return namesIn(folder).filter((file) => /(?<!_test)\.ts$/.test(file));
}

/** Leaves out hidden names, such as another process's half-written file. */
function namesIn(folder: URL): string[] {
  return Array.from(Deno.readDirSync(folder), (entry) => entry.name)
    .filter((name) => !name.startsWith("."))
    .sort();
}

function update(file: URL, text: string): boolean {
  if (unlessMissing(() => Deno.readTextFileSync(file)) === text) return false;
  const draft = new URL(`.${crypto.randomUUID()}`, file);
  Deno.writeTextFileSync(draft, text);
  Deno.renameSync(draft, file);
  return true;
}

function keepOnly(wanted: string[], folder: URL): boolean {
  const stale = namesIn(folder).filter((name) => !wanted.includes(name));
  for (const name of stale) {
    unlessMissing(() =>
      Deno.removeSync(new URL(name, folder), { recursive: true })
    );
  }
  return stale.length > 0;
}

function unlessMissing<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
  }
}
