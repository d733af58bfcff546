/** Every plugin, loaded at once, for tools that cannot wait for one. @module */
import { rust } from "./migrate/rust/mod.ts";
import { repair } from "./recover/mod.ts";
import type { Plugins } from "./syntax/mod.ts";
import { css } from "./css/mod.ts";

/** What to give `parse` for a result that needs no second pass. */
export const ALL_PLUGINS: Required<Plugins> = { rust, css, repair };
