/** A stand-in for `@std/toml`. @module */
export * from "./parse.ts";
