/**
 * Finds the project and the template folder of one template. An editor needs
 * this, since it has a file in hand and no working folder or `--src-dir`.
 *
 * @module
 */
import { isGenerated } from "@ruitl/compiler";
import { basename, join } from "@std/path";
import { foldersUpFrom, generatedFile, isInside } from "../fs/mod.ts";
import { type Config, loadConfig } from "./config.ts";
import { USUAL_TEMPLATE_DIRS } from "./discover.ts";
import { CONFIG_FILE, projectRootsAround } from "./root.ts";

/** Where the templates of a folder belong. */
export interface TemplateRoot {
  /** The template folder, whose components need no import. */
  root: string;
  /** Whether its subfolders count. Those around a lone file may be anything. */
  deep: boolean;
  /** The root of the project, if there is one. */
  project: string | undefined;
}

/** The `ruitl.toml` at a project's root, unless it is missing or has errors. */
export function configOf(project: string | undefined): Config | undefined {
  try {
    return project
      ? loadConfig({ path: join(project, CONFIG_FILE) })
      : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The templates in `folder` belong to the innermost project that compiles them.
 * That need not be the innermost project: a `deno.json` may lie between a
 * `ruitl.toml` and the folder that it names. If no project compiles them, the
 * template folder is a guess.
 */
export function locateTemplates(folder: string): TemplateRoot {
  const above = [...foldersUpFrom(folder)];
  const projects = [...projectRootsAround(folder)];
  const upTo = (project?: string) =>
    project ? above.slice(0, above.indexOf(project) + 1) : above;
  // The `mod.ts` that `compile --src-dir` left is the only record of that flag.
  const compiled = above.find(hasGeneratedMod);
  const holdsFolder = (path?: string) => path && isInside(folder, path);

  for (const project of projects) {
    const configured = configOf(project)?.build.templateDir;
    const usual = configured ? [] : USUAL_TEMPLATE_DIRS;
    const root = [
      configured,
      compiled && isInside(compiled, project) ? compiled : undefined,
      ...usual.map((name) => join(project, name)),
    ].find(holdsFolder);
    if (root) return { root, deep: true, project: ownerOf(root, project) };
  }
  const [project] = projects;
  const named = upTo(project).filter((it) => basename(it) === "templates");
  const root = project
    ? named.at(-1) ?? upTo(project).at(-2)
    : compiled ?? named[0];
  return { root: root ?? folder, deep: root !== undefined, project };

  /** A `ruitl.toml` that names the folder has the routes, however far out it is. */
  function ownerOf(root: string, innermost: string): string {
    return projects.find((it) => configOf(it)?.build.templateDir === root) ??
      innermost;
  }
}

function hasGeneratedMod(folder: string): boolean {
  const mod = generatedFile(join(folder, "mod.ts"));
  mod.refresh();
  return isGenerated(mod.text ?? "");
}
