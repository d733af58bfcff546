/**
 * What the `ruitl:` directives do at run time: once, head, xml, omit-empty and dynamic
 * tags.
 *
 * @module
 */
export { inComment } from "./comment.ts";
export {
  type EndRegion,
  type RegionKey,
  scopedStyle,
  startHead,
  startOnce,
  startStaticHead,
  startXml,
} from "./regions.ts";
export { type OrdinaryTag, tagName } from "./tag.ts";
export {
  capture,
  type Captured,
  hasContent,
  putCaptured,
} from "./omit_empty.ts";
