import { isGenerated } from "@ruitl/compiler";
import { basename, dirname, join } from "@std/path";
import { type Config, loadConfig } from "../../project/config.ts";
import { foldersUpFrom, isInside, tryStat } from "../../fs/paths.ts";
import { runtimeHint } from "../../project/runtime_hint.ts";
import { readText } from "./disk.ts";

/** The files that mark the top of a project. */
const MARKERS = ["ruitl.toml", "deno.json", "deno.jsonc", "package.json"];

/** Where the templates of a folder belong. */
export interface Home {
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
  #homes = new Map<string, Home>();
  #runtimes = new Map<string, boolean>();

  homeOf(path: string): Home {
    const folder = dirname(path);
    let home = this.#homes.get(folder);
    if (!home) this.#homes.set(folder, home = findHome(folder));
    return home;
  }

  /** Whether generated code in a folder can import `@ruitl/runtime`. */
  hasRuntime(root: string): boolean {
    const has = this.#runtimes.get(root) ?? runtimeHint(root).length === 0;
    this.#runtimes.set(root, has);
    return has;
  }
}

function findHome(folder: string): Home {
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
