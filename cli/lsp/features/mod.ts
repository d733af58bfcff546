/**
 * The smaller requests, a file for each: hover, definition, symbols, folding
 * and so on.
 *
 * @module
 */
export { definition, typeDefinition } from "./definition.ts";
export { foldingRanges } from "./folding.ts";
export { formatting } from "./formatting.ts";
export { highlights, linkedTags } from "./highlights.ts";
export { hover } from "./hover.ts";
export { inlayHints } from "./inlay_hints.ts";
export { followMoves } from "./moved_files.ts";
export { LEGEND, semanticTokens } from "./semantic_tokens.ts";
export { signatureHelp } from "./signature_help.ts";
export { documentSymbols, flatSymbols, workspaceSymbols } from "./symbols.ts";
export { CLOSING_TAG, closingTag, IS_MARKUP, isMarkup } from "./typing.ts";
