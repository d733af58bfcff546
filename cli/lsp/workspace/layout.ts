/** Remembers which project and template folder each file belongs to. @module */
import type { CompileOptions } from "@ruitl/compiler";
import { basename, dirname } from "@std/path";
import { treeOptions } from "../../compile/mod.ts";
import {
  configOf,
  locateTemplates,
  type TemplateRoot,
} from "../../project/locate.ts";
import { ROOT_MARKERS, runtimeHint } from "../../project/mod.ts";

export type { TemplateRoot };

/** Whether a change to this file can move templates to another folder or project. */
export function affectsLayout(path: string): boolean {
  const name = basename(path);
  // Git touches its folder all the time.
  return name === "mod.ts" || name !== ".git" && ROOT_MARKERS.includes(name);
}

/** What the disk says of folders. Each is looked at once. */
export class Layout {
  #roots = new Map<string, TemplateRoot>();
  #options = new Map<string, CompileOptions>();
  #runtimes = new Map<string, boolean>();

  rootOf(path: string): TemplateRoot {
    const folder = dirname(path);
    let location = this.#roots.get(folder);
    if (!location) this.#roots.set(folder, location = locateTemplates(folder));
    return location;
  }

  /** The options that `ruitl compile` would use for a template folder. */
  optionsOf({ root, project }: TemplateRoot): CompileOptions {
    let options = this.#options.get(root);
    if (!options) {
      const { cssFile, ...rest } = treeOptions(root, configOf(project));
      options = { ...rest, externalCss: cssFile !== undefined };
      this.#options.set(root, options);
    }
    return options;
  }

  /** Whether generated code in a folder can import `@ruitl/runtime`. */
  hasRuntime(root: string): boolean {
    const has = this.#runtimes.get(root) ?? runtimeHint(root).length === 0;
    this.#runtimes.set(root, has);
    return has;
  }
}
