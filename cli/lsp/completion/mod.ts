/**
 * Completion: what can be typed at the cursor.
 *
 * @module
 */
export { Completer, TRIGGERS } from "./completer.ts";
