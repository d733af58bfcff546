/**
 * Helpers for end-to-end tests. `browser.ts` is imported by itself, since
 * Playwright is slow to load.
 *
 * @module
 */
export * from "./checkout.ts";
export * from "./npm.ts";
export * from "./port.ts";
export * from "./process.ts";
export * from "./programs.ts";
export * from "./project.ts";
export * from "./snapshot.ts";
export * from "./wait.ts";
