/**
 * Finds every use of a name, and renames it.
 *
 * @module
 */
export { EditedCode } from "./edited_code.ts";
export { references } from "./occurrences.ts";
export { prepareRename, rename } from "./rename.ts";
