/**
 * `ruitl dev`: runs the app or serves the static site, and reloads the browser
 * after each change.
 *
 * @module
 */
export { DEFAULT_RELOAD_PORT, develop } from "./develop.ts";
export type { Reporter } from "./runner.ts";
