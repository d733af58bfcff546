/**
 * The list of all diagnostics, from which the reference is generated.
 *
 * @module
 */
import { COMMAND_CODES } from "./commands.ts";
import * as format from "./format.ts";
import * as components from "./components.ts";
import type { CatalogueEntry } from "./diagnostic.ts";
import * as directives from "./directives.ts";
import * as html from "./html.ts";
import * as nearMisses from "./near_misses.ts";
import * as rust from "./rust.ts";
import * as slips from "./slips.ts";
import * as syntax from "./syntax.ts";
import * as types from "./types.ts";

/** A command's entry has no severity, which depends on where it is reported. */
type Entry = Omit<CatalogueEntry, "severity"> & Partial<CatalogueEntry>;

/** Every diagnostic that there is, by topic, in order of its code. */
export const CATALOGUE: Record<Topic, readonly Entry[]> = {
  syntax: entriesOf(syntax),
  components: entriesOf({ ...components, ...directives }),
  nearMisses: entriesOf({ ...nearMisses, ...slips }),
  types: entriesOf(types),
  html: entriesOf(html),
  rust: entriesOf(rust),
  format: entriesOf(format),
  commands: entriesOf(
    Object.entries(COMMAND_CODES).map(([code, about]) => ({ code, about })),
  ),
};

export type Topic =
  | "syntax"
  | "components"
  | "nearMisses"
  | "types"
  | "html"
  | "rust"
  | "format"
  | "commands";

function entriesOf(part: Record<string, Entry> | Entry[]): Entry[] {
  return Object.values(part).sort((a, b) => a.code < b.code ? -1 : 1);
}
