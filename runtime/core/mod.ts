/**
 * What the rest of the runtime shares: values, the context, errors and the
 * tables about HTML.
 *
 * @module
 */
export { ComponentContext, type ContextKey, contextKey } from "./context.ts";
export {
  blame,
  type ComponentInfo,
  describe,
  PropsError,
  refuse,
  RenderError,
} from "./errors.ts";
export { ENTITIES, escapeHtml, unescapeHtml } from "./escape.ts";
export { IdSequence, withIds } from "./ids.ts";
export { Markup, markup, NO_MARKUP } from "./markup.ts";
export type { RenderOptions, SwapOptions } from "./options.ts";
export { handled, handlePromises } from "./promises.ts";
export {
  type AttributeKind,
  attributeKind,
  cssProperty,
  isOrdinaryElement,
  isVoidElement,
  isXmlName,
  type Library,
  libraryOf,
  qualifiedTag,
  SPECIAL_ELEMENTS,
  VOID_ELEMENTS,
} from "./tables.ts";
export { RAW_TEXT, type Tag, tagsOf } from "./tags.ts";
export {
  decode,
  encode,
  encoder,
  joinBytes,
  type Piece,
  slice,
} from "./utf8.ts";
export {
  COMPONENT,
  type HtmlLike,
  ignore,
  isAsyncIterable,
  isHtml,
  isIterable,
  isThenable,
  iterate,
  PROPS,
  range,
  type Renderable,
  type Result,
  WRITE,
} from "./values.ts";
