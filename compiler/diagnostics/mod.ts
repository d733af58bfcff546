/**
 * The wording of every diagnostic, a file for each topic, and how one is
 * printed. catalogue.ts lists them all.
 *
 * @module
 */
export * from "./components.ts";
export * from "./diagnostic.ts";
export * from "./directives.ts";
export * from "./near_misses.ts";
export * from "./render.ts";
export * from "./rule.ts";
export * from "./rust.ts";
export * from "./slips.ts";
export * from "./suggest.ts";
export * from "./syntax.ts";
