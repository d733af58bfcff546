/**
 * Decides which project a folder or a template belongs to. The commands, the
 * type check and the language server all ask here, so that they agree.
 *
 * @module
 */
import { join } from "@std/path";
import { foldersUpFrom, isInside, tryStat } from "../fs/mod.ts";
import { MANIFESTS } from "./manifest.ts";

/** The name of a project's configuration file. */
export const CONFIG_FILE = "ruitl.toml";

/** A folder that holds one of these is the root of a project. */
export const ROOT_MARKERS = [CONFIG_FILE, ...MANIFESTS, ".git"];

/** The roots of the projects around `folder`, from the innermost. */
export function* projectRootsAround(folder: string): Generator<string> {
  for (const path of foldersUpFrom(folder)) {
    if (holdsAny(path, ROOT_MARKERS)) yield path;
  }
}

/**
 * The `ruitl.toml` for a command that is run in `cwd`: the innermost project's,
 * if it has one. A folder with `templates/` counts as a project here, so that a
 * command run in it compiles those templates and not an outer project's.
 */
export function findConfig(cwd: string): string | undefined {
  for (const folder of foldersUpFrom(cwd)) {
    if (holdsAny(folder, [CONFIG_FILE])) return join(folder, CONFIG_FILE);
    if (holdsAny(folder, [...ROOT_MARKERS, "templates"])) return undefined;
  }
}

/**
 * The folder in which Deno checks the types of a template folder. It is the
 * project's root, or a package inside it that has a manifest of its own.
 */
export function packageRootOf(
  templateDir: string,
  project: { root: string; file?: unknown },
): string {
  for (const folder of projectRootsAround(templateDir)) {
    if (project.file && folder === project.root) return folder;
    if (holdsAny(folder, MANIFESTS)) return folder;
  }
  return isInside(templateDir, project.root) ? project.root : templateDir;
}

function holdsAny(folder: string, names: readonly string[]): boolean {
  return names.some((name) => tryStat(join(folder, name)));
}
