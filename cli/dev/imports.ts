/** Follows the app's imports, to learn which files it is made of. @module */
import { join } from "@std/path";
import type { TemplateTree } from "../compile/mod.ts";
import { listFiles, pathOf, tryStat } from "../fs/mod.ts";
import { type Config, type GraphModule, modulesFrom } from "../project/mod.ts";
import { diagnosticsOf } from "../report/mod.ts";

const MODULE = /\.[cm]?[jt]sx?$/;
const TEST = /[._]test\.\w+$/;

/** The modules that the app and its templates import. */
export class Imports {
  modules: readonly GraphModule[] = [];

  /** `inputs` are the runner's, among which may be the app's entry point. */
  constructor(
    private readonly config: Config,
    private readonly trees: readonly TemplateTree[],
    private readonly inputs: readonly string[],
  ) {}

  /** Those on this disk, with any that are missing, since making one may mend the app. */
  get files(): string[] {
    return this.modules.map(({ specifier }) => specifier)
      .filter((url) =>
        url.startsWith("file:") && !url.includes("/node_modules/")
      )
      .map((url) => pathOf(new URL(url))!);
  }

  /** If Deno fails, the last answer stays. The app will fail too, and say why. */
  async refresh(): Promise<void> {
    const generated = this.trees.flatMap(({ files }) =>
      files.map((file) => file.generatedFile.path)
    );
    try {
      const roots = [...this.#entryPoints(), ...generated];
      this.modules = await modulesFrom(roots, this.config.root);
    } catch (error) {
      diagnosticsOf(error);
    }
  }

  /** A command such as `deno task start` names none, so any source may be one. */
  #entryPoints(): string[] {
    const named = this.inputs.filter((path) => MODULE.test(path));
    const { srcDir } = this.config.build;
    if (named.length > 0 || !tryStat(srcDir)) return named;
    return listFiles(srcDir).files
      .filter((name) => MODULE.test(name) && !TEST.test(name))
      .map((name) => join(srcDir, name));
  }
}
