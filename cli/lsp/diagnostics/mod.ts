/**
 * Collects a template's diagnostics, publishes them, and offers their fixes.
 *
 * @module
 */
export { quickFixes } from "./code_actions.ts";
export { Publisher } from "./publisher.ts";
export { RUNTIME_MISSING } from "./setup.ts";
