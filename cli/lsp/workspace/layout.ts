/** Finds the project and the template folder that a file belongs to. @module */
import { isGenerated } from "@ruitl/compiler";
import { basename, dirname, join } from "@std/path";
import { type Config, loadConfig } from "../../project/config.ts";
import { foldersUpFrom, isInside, tryStat } from "../../fs/paths.ts";
import { runtimeHint } from "../../project/runtime_hint.ts";
import { readText } from "./disk.ts";

/** The files that mark the top of a project. */
const MARKERS = ["ruitl.toml", "deno.json", "deno.jsonc", "package.json"];

/** Where the templates of a folder belong. */
export interface TemplateRoot {
  /** The template folder, whose components need no import. */
  root: string;
  /** Whether its subfolders count. Those around a lone file may be anything. */
  deep: boolean;
  /** The top of the project, if there is one. */
  project: string | undefined;
}

/** Whether a change to this file can move templates to another home. */
export function affectsLayout(path: string): boolean {
  return [...MARKERS, "mod.ts"].includes(basename(path));
}

/** The `ruitl.toml` at a project's top, unless it is missing or has errors. */
export function configOf(project: string | undefined): Config | undefined {
  try {
    return project
      ? loadConfig({ path: join(project, "ruitl.toml") })
      : undefined;
  } catch {
    return undefined;
  }
}

/** What the disk says of folders. Each is looked at once. */
export class Layout {
  #roots = new Map<string, TemplateRoot>();
  #runtimes = new Map<string, boolean>();

  rootOf(path: string): TemplateRoot {
    const folder = dirname(path);
    let location = this.#roots.get(folder);
    if (!location) this.#roots.set(folder, location = findRoot(folder));
    return location;
  }

  /** Whether generated code in a folder can import `@ruitl/runtime`. */
  hasRuntime(root: string): boolean {
    const has = this.#runtimes.get(root) ?? runtimeHint(root).length === 0;
    this.#runtimes.set(root, has);
    return has;
  }
}

function findRoot(folder: string): TemplateRoot {
  const above = [...foldersUpFrom(folder)];
  const top = above.findIndex((path) =>
    [...MARKERS, ".git"].some((name) => tryStat(join(path, name)))
  );
  const project = top === -1 ? undefined : above[top];
  const inside = project ? above.slice(0, top + 1) : above;
  const configured = configOf(project)?.build.templateDir;
  const usual = inside.filter((path) => basename(path) === "templates");
  // An editor never sees `--src-dir`, but the `mod.ts` that it left says where.
  const root = (configured && isInside(folder, configured) && configured) ||
    (inside.find((path) => isGenerated(readText(join(path, "mod.ts")) ?? "")) ??
      (project ? usual.at(-1) ?? inside.at(-2) : usual[0]));
  return { root: root ?? folder, deep: root !== undefined, project };
}
