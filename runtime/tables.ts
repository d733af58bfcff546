/**
 * The facts about HTML that the runtime and the compiler share.
 *
 * @module
 */
export * from "./core/tables.ts";
export { type Tag, tagsOf } from "./core/tags.ts";
