/** The state and the options that the checks of one file share. @module */
import type { Diagnostic } from "../diagnostics/mod.ts";
import type { Element, Plugins, ScopedCss } from "../syntax/mod.ts";
import type { Lookups } from "./lookups.ts";
import type { Outline } from "./outline.ts";
import type { Library } from "@ruitl/runtime/tables";

/** What a template's project says about it. */
export interface CompileOptions {
  /** The name in its `deno.json`, which keeps its scoped CSS apart from other packages'. */
  packageName?: string;
  /** The libraries whose attributes are code, though they have ordinary names. */
  libraries?: readonly Library[];
  /** Whether scoped CSS goes to a file, and so is left out of the code. */
  externalCss?: boolean;
}

/** What the checks of one file share. */
export interface Checker {
  text: string;
  plugins: Plugins;
  /** What the parser has reported. */
  syntaxErrors: readonly Diagnostic[];
  outline: Outline;
  lookups: Lookups;
  /** The components and props types to import unasked, and their templates. */
  imports: Map<string, { path: string; typeOnly: boolean }>;
  /** The offsets of the names, such as `Map`, that mean a component and not the global. */
  hiddenGlobals: Set<number>;
  /** Each `<style ruitl:scoped>`, as it is sent. */
  scopedCss: Map<Element, ScopedCss>;
  options: CompileOptions;
  report(diagnostic: Diagnostic): void;
}
