/**
 * Completion: what can be typed at the cursor.
 *
 * @module
 */
export { importFixes } from "./auto_imports.ts";
export { Completer, TRIGGERS } from "./completer.ts";
