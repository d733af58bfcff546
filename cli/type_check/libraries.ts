/** Finds the generated code of the libraries whose components a template calls. @module */
import type { Template } from "@ruitl/compiler";
import { importedCalls } from "./imported.ts";
import { denoProgram } from "../project/mod.ts";

/** Reads libraries' modules, so that messages can say what a component takes. */
export class Libraries {
  readonly #bySpecifier = new Map<string, string[]>();

  /** `folder` is where Deno runs, which decides what a specifier means. */
  constructor(
    readonly folder: string,
    readonly read: (path: string) => string | undefined,
  ) {}

  /** The texts of the modules that declare what the template at `url` calls. */
  textsFor(template: Template, url: URL): string[] {
    return importedCalls(template).flatMap(({ specifier, name }) =>
      this.#modulesOf(
        specifier.startsWith(".") ? new URL(specifier, url).href : specifier,
      ).filter((text) => text.includes(` ${name}Props`))
    );
  }

  #modulesOf(specifier: string): string[] {
    const texts = this.#bySpecifier.get(specifier) ?? this.#load(specifier);
    this.#bySpecifier.set(specifier, texts);
    return texts;
  }

  #load(specifier: string): string[] {
    const { success, stdout } = new Deno.Command(denoProgram(), {
      args: ["info", "--json", specifier],
      cwd: this.folder,
    }).outputSync();
    // These only improve a message, so a failure is not worth reporting.
    if (!success) return [];
    const { modules }: { modules: { specifier: string; local?: string }[] } =
      JSON.parse(new TextDecoder().decode(stdout));
    return modules.flatMap(({ specifier, local }) =>
      specifier.endsWith("_ruitl.ts") && local && this.read(local) || []
    );
  }
}
