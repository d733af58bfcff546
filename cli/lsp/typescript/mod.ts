/**
 * Runs `deno lsp`, and gives it the generated code from memory.
 *
 * @module
 */
export { GeneratedFile, generatedFileOf } from "./generated_file.ts";
export { projectsOf, templateOf } from "./modules.ts";
export type { DenoOptions } from "./supervisor.ts";
export { TypeScript } from "./typescript.ts";
