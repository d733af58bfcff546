/**
 * Source text: spans, edits, lines, encodings and the paths of templates.
 *
 * @module
 */
export {
  asOperand,
  bracketEnd,
  outermost,
  splitOutermost,
  stringEnd,
} from "./brackets.ts";
export { CommentEnds } from "./comment_ends.ts";
export {
  encodeSource,
  MAX_SOURCE_BYTES,
  normalizeLineEnds,
  type SourceFormat,
} from "./encoding.ts";
export { interpolated, joined } from "./interpolate.ts";
export { LineIndex } from "./line_index.ts";
export { indentAt, lineEnd, lineStart, startsLine } from "./lines.ts";
export { matchAt } from "./match.ts";
export {
  folderOf,
  outputPathOf,
  resolveSpecifier,
  specifierOf,
} from "./paths.ts";
export {
  applyEdits,
  contains,
  type Edit,
  insertion,
  type Span,
  spanOf,
  textOf,
  touches,
} from "./span.ts";
export { SpanIndex } from "./span_index.ts";
export { unreachable } from "./unreachable.ts";
