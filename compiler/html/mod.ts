/**
 * What the compiler knows about HTML's elements.
 *
 * @module
 */
export {
  BLOCK_LEVEL,
  COMMON_ELEMENTS,
  ENDED_BY,
  INVISIBLE,
  isRawText,
  isVoid,
  PREFORMATTED,
  RAW_TEXT,
  SAMPLE,
  TEXT_ONLY,
} from "./elements.ts";
