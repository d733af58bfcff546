/**
 * The language server. It answers from the compiler's tree, and asks a `deno
 * lsp` child about TypeScript.
 *
 * @module
 */
export { serve } from "./server.ts";
