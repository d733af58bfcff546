/**
 * The smaller requests, a file for each: hover, definition, symbols, folding
 * and so on.
 *
 * @module
 */
export {
  definition,
  keyOf,
  locationsOf,
  typeDefinition,
} from "./definition.ts";
export { foldingRanges } from "./folding.ts";
export { formatting } from "./formatting.ts";
export { hover } from "./hover.ts";
export { signatureHelp } from "./signature_help.ts";
export { documentSymbols, flatSymbols, workspaceSymbols } from "./symbols.ts";
