/**
 * Creates new projects and new templates.
 *
 * @module
 */
export { createFile, createProject } from "./create.ts";
export { ownOrigin } from "./origin.ts";
export { STARTER_TYPES, starterOf, wordsOf } from "./starters.ts";
