import { join, resolve } from "@std/path";
import { foldersUpFrom } from "../fs/paths.ts";
import { plainWarning, type ProjectDiagnostic } from "../report/diagnostic.ts";

const MANIFESTS = ["deno.json", "deno.jsonc", "package.json"];
const NAMES_RUNTIME = /"@ruitl\/(?:runtime\/?)?"/;

/**
 * A warning with the command that adds `@ruitl/runtime`, if no manifest above
 * `folder` provides it. Asking Deno would cost a process, and the network.
 */
export function runtimeHint(folder: string): ProjectDiagnostic[] {
  const present = new Set<string>();
  for (const parent of foldersUpFrom(folder)) {
    for (const name of MANIFESTS) {
      const manifest = readIfPossible(join(parent, name));
      if (manifest === "") continue;
      if (providesRuntime(manifest, parent)) return [];
      present.add(name);
    }
  }
  const onlyNpm = present.size === 1 && present.has("package.json");
  const add = onlyNpm ? "npx jsr add " : "deno add jsr:";
  const message = "the generated code imports @ruitl/runtime; add it with " +
    `\`${add}@ruitl/runtime\``;
  return [plainWarning("runtime-missing", message)];
}

/** By its imports, its import map, or a package of its workspace or links. */
function providesRuntime(manifest: string, folder: string): boolean {
  const maps = pathsUnder("importMap", manifest, folder);
  const packages = pathsUnder("workspace|members|links", manifest, folder)
    .flatMap((path) => [path, join(path, "runtime")])
    .map((path) => join(path, "deno.json"));
  return NAMES_RUNTIME.test(manifest) ||
    [...maps, ...packages].some((it) => NAMES_RUNTIME.test(readIfPossible(it)));
}

/** The string or strings after a key. The manifest may have comments. */
function pathsUnder(keys: string, manifest: string, folder: string): string[] {
  const values = new RegExp(`"(?:${keys})"\\s*:\\s*("[^"]*"|\\[[^\\]]*)`, "g");
  return [...manifest.matchAll(values)]
    .flatMap(([, value]) => value.match(/"[^"]*"/g) ?? [])
    .map((quoted) => quoted.slice(1, -1))
    .map((path) => resolve(folder, path.replace(/^file:\/\//, "")));
}

function readIfPossible(path: string): string {
  try {
    return Deno.readTextFileSync(path);
  } catch {
    return "";
  }
}
