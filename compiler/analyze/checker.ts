import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Plugins } from "../syntax/plugins.ts";
import type { Lookups } from "./lookups.ts";
import type { Outline } from "./outline.ts";

/** What the checks of one file share. */
export interface Checker {
  text: string;
  plugins: Plugins;
  outline: Outline;
  lookups: Lookups;
  /** The components and props types to import unasked, and their templates. */
  imports: Map<string, { path: string; typeOnly: boolean }>;
  report(diagnostic: Diagnostic): void;
}
