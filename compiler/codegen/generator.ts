import { type Analysis, type Component, hidesBuiltIn } from "../analyze/mod.ts";
import { Constants } from "./constants.ts";
import { Output } from "./output.ts";

/** What the parts of the code generator share, for one file. */
export class Generator {
  /** The module's declarations. */
  readonly out: Output;
  /** Names the runtime, and starts every name that the generator makes up. */
  readonly $: string;
  readonly constants: Constants;
  /** How many long chains of branches are open, each with its label. */
  labels = 0;
  /** Whether each statement that is a call starts with `void`. */
  discardsCalls = false;
  /** The component that is being written. Absent at the top level. */
  component: Component | undefined;
  /** Whether the top level has markup of its own, as in `const a = ruitl { … }`. */
  hasTopLevelMarkup = false;

  constructor(readonly analysis: Analysis) {
    this.out = new Output(analysis.text);
    const taken = [...analysis.outline.dollars];
    let prefix = "$";
    while (taken.some((name) => name.startsWith(prefix))) prefix += "_";
    this.$ = prefix;
    this.constants = new Constants(prefix);
  }

  /** The name of the constant that describes a component, or the top level. */
  infoOf(component: Component | undefined): string {
    return this.$ + (component?.name ?? "file");
  }

  /** The name under which a component is imported unasked. */
  importedName(name: string): string {
    return hidesBuiltIn(name) && this.analysis.imports.has(name)
      ? `${this.$}_${name}`
      : name;
  }
}
