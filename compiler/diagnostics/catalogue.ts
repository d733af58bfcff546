import * as components from "./components.ts";
import type { CatalogueEntry } from "./diagnostic.ts";
import * as nearMisses from "./near_misses.ts";
import * as rust from "./rust.ts";
import * as syntax from "./syntax.ts";

/** Every diagnostic that there is, in order of its code. */
export const CATALOGUE: readonly CatalogueEntry[] = [
  components,
  nearMisses,
  rust,
  syntax,
].flatMap((part): CatalogueEntry[] => Object.values(part))
  .sort((a, b) => a.code < b.code ? -1 : 1);
