import { hidesBuiltIn } from "../analyze/imports.ts";
import type { Analysis } from "../analyze/mod.ts";
import { Output, quote } from "./output.ts";

/** What the parts of the code generator share, for one file. */
export class Generator {
  /** The module's declarations. */
  readonly out: Output;
  /** Names the runtime, and starts every name that the generator makes up. */
  readonly $: string;
  /** Each module-level constant's name, by the code of its value. */
  readonly constants = new Map<string, string>();
  #variables = 0;
  #numbered = 0;

  constructor(readonly analysis: Analysis) {
    this.out = new Output(analysis.text);
    const taken = [...analysis.outline.dollars];
    let prefix = "$";
    while (taken.some((name) => name.startsWith(prefix))) prefix += "_";
    this.$ = prefix;
  }

  /** The name of a module-level constant that holds `helper(...strings)`. */
  constant(helper: string, strings: string[], name?: string): string {
    const value = `${this.$}.${helper}(${strings.map(quote).join(", ")})`;
    let known = this.constants.get(value);
    if (!known) {
      this.constants.set(value, known = this.$ + (name ?? ++this.#numbered));
    }
    return known;
  }

  /** A fresh name for a variable. */
  variable(stem: string): string {
    return `${this.$}${stem}${++this.#variables}`;
  }

  /** The name under which a component is imported unasked. */
  importedName(name: string): string {
    return hidesBuiltIn(name) && this.analysis.imports.has(name)
      ? `${this.$}_${name}`
      : name;
  }
}
