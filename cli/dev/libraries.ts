/** Finds the component libraries that are developed along with a project. @module */
import { join, resolve } from "@std/path";
import cli from "../../deno.json" with { type: "json" };
import {
  packageNameAt,
  projectTrees,
  type TemplateTree,
} from "../compile/mod.ts";
import { isInside, pathOf, tryStat } from "../fs/mod.ts";
import {
  type Config,
  loadConfig,
  MANIFESTS,
  projectRootsAround,
  readManifest,
} from "../project/mod.ts";
import { UserError } from "../report/mod.ts";

/** A package of templates that the project can import from this disk. */
export interface Library {
  /** Its own configuration, under which it is compiled. */
  config: Config;
  trees: TemplateTree[];
}

type Manifest = Record<string, unknown>;

/**
 * The packages with templates that are linked to the project at `root`, or are
 * in its workspace, other than its `own`. Throws a `UserError` if one's `ruitl.toml` has errors.
 */
export function findLibraries(
  root: string,
  own: readonly TemplateTree[],
): Library[] {
  const around = [...projectRootsAround(root)];
  const linked = around.flatMap((it) => {
    const { links, patch } = manifestIn(it);
    return foldersIn(it, links ?? patch);
  });
  const workspace = around.find((it) =>
    membersOf(it).some((member) => it === root || isInside(root, member))
  );
  const members = workspace ? [workspace, ...membersOf(workspace)] : [];
  // A link to another workspace brings all its members, of which few are used.
  const imports = around.flatMap((it) =>
    Object.entries(Object(manifestIn(it).imports)).flat()
  ).join("\n");
  const imported = linked.flatMap(membersOf).filter((member) =>
    imports.includes(packageNameAt(member) ?? "\0")
  );
  return [...new Set([...linked, ...imported, ...members])]
    .filter((folder) => folder !== root && isImportable(folder))
    .flatMap(libraryAt)
    .filter(({ trees }) =>
      !trees.some((tree) => own.some((it) => it.root === tree.root))
    );
}

function isImportable(folder: string): boolean {
  const { name, exports } = manifestIn(folder);
  // A linked checkout of RUITL has templates, which are only its examples.
  return typeof name === "string" && name !== cli.name && exports !== undefined;
}

function libraryAt(folder: string): Library[] {
  const config = loadConfig({ cwd: folder });
  try {
    return [{ config, trees: projectTrees(config) }];
  } catch (error) {
    // Most packages have no template folder.
    if (config.build.templateDir || !(error instanceof UserError)) throw error;
    return [];
  }
}

function manifestIn(folder: string): Manifest {
  const all = MANIFESTS.map((name) => readManifest(join(folder, name)));
  return Object.assign({}, ...all.reverse());
}

function membersOf(folder: string): string[] {
  const { workspace, workspaces } = manifestIn(folder);
  const members = Object(workspace).members ?? workspace ?? workspaces;
  return foldersIn(folder, members);
}

/** The folders that a manifest lists. A `*` stands for any part of one name. */
function foldersIn(base: string, list: unknown): string[] {
  const entries = Array.isArray(list) ? list : [];
  return entries.filter((it) => typeof it === "string").flatMap((entry) => {
    const path = URL.canParse(entry) ? pathOf(entry) ?? entry : entry;
    const [, fixed, rest] = /^([^*]*(?:\/|$)|)(.*)$/s.exec(path)!;
    return rest.split("/").filter(Boolean).reduce(
      (folders, pattern) => folders.flatMap((it) => subfolders(it, pattern)),
      [resolve(base, fixed)],
    );
  });
}

function subfolders(folder: string, pattern: string): string[] {
  if (!tryStat(folder)?.isDirectory) return [];
  const parts = pattern.split("*").map((part) => RegExp.escape(part));
  const matcher = new RegExp(`^${parts.join(".*")}$`);
  try {
    return [...Deno.readDirSync(folder)].filter((it) => matcher.test(it.name))
      .map(({ name }) => join(folder, name)).sort();
  } catch {
    return [];
  }
}
