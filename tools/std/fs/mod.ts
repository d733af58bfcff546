/** A stand-in for `@std/fs`. @module */
export * from "./copy.ts";
export * from "./exists.ts";
export * from "./walk.ts";
