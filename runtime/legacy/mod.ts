/**
 * What only code from 0.1.0 and 0.2.0 calls. Users commit generated code, so the
 * names and meanings here never change. All of it is built on today's interface.
 *
 * @module
 */
export {
  attribute,
  type Entry,
  entry,
  writeEntries,
  written,
} from "./entries.ts";
export { attrs, type LastSpread, lastSpread } from "./spreads.ts";
export { forFormat1, LegacyWriter, unpack } from "./writer.ts";
