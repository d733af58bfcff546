/** Tells whether a project can import `@ruitl/runtime`, and how to add it. @module */
import { join, resolve } from "@std/path";
import { pathOf } from "../fs/mod.ts";
import { plainWarning, type ProjectDiagnostic } from "../report/mod.ts";
import { MANIFESTS, readManifest } from "./manifest.ts";
import { projectRootsAround } from "./root.ts";

type Manifest = Record<string, unknown>;

/** The keys of an import map, or of a list of dependencies, that provide it. */
const RUNTIME_KEYS = ["@ruitl/runtime", "@ruitl/runtime/", "@ruitl/"];

/**
 * A warning with the command that adds `@ruitl/runtime`, if no manifest above
 * `folder` provides it. Asking Deno would cost a process, and the network.
 */
export function runtimeHint(folder: string): ProjectDiagnostic[] {
  const present = new Set<string>();
  for (const root of projectRootsAround(folder)) {
    for (const name of MANIFESTS) {
      const manifest = readManifest(join(root, name));
      if (!manifest) continue;
      if (providesRuntime(manifest, root)) return [];
      present.add(name);
    }
  }
  const onlyNpm = present.size === 1 && present.has("package.json");
  const add = onlyNpm ? "npx jsr add " : "deno add jsr:";
  const message = "the generated code imports @ruitl/runtime; add it with " +
    `\`${add}@ruitl/runtime\``;
  return [plainWarning("runtime-missing", message)];
}

/** By its own keys, its import map, or a package in its workspace or links. */
function providesRuntime(manifest: Manifest, folder: string): boolean {
  const { importMap, workspace, links } = manifest;
  const pathsIn = (...values: unknown[]) =>
    values.flat().filter((value) => typeof value === "string")
      .map((path) => resolve(folder, pathOrNothing(path)));
  // A link may name a checkout of RUITL, where the runtime is one folder down.
  const packages = pathsIn(workspace, Object(workspace).members, links)
    .flatMap((path) => [path, join(path, "runtime")])
    .flatMap((path) => MANIFESTS.map((name) => join(path, name)));
  return namesRuntime(manifest) ||
    [...pathsIn(importMap), ...packages]
      .some((path) => namesRuntime(readManifest(path) ?? {}));
}

function namesRuntime(manifest: Manifest): boolean {
  const tables = [
    ...Object.entries(manifest)
      .filter(([key]) => /^imports$|dependencies$/i.test(key))
      .map(([, table]) => table),
    ...Object.values(Object(manifest.scopes)),
  ];
  return manifest.name === "@ruitl/runtime" ||
    tables.some((table) => RUNTIME_KEYS.some((key) => key in Object(table)));
}

/** A malformed `file:` URL is Deno's to report. */
function pathOrNothing(pathOrUrl: string): string {
  try {
    return pathOf(pathOrUrl) ?? "";
  } catch {
    return "";
  }
}
