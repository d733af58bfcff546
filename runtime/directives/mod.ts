/**
 * What the `ruitl:` directives do at run time: once, head, xml, omit-empty and dynamic
 * tags.
 *
 * @module
 */
export { inComment } from "./comment.ts";
export {
  type EndRegion,
  here,
  type RegionKey,
  scopedStyle,
  startHead,
  startOnce,
  startStaticHead,
  startXml,
} from "./regions.ts";
export { type OrdinaryTag, tagName } from "./tag.ts";
export {
  type Capture,
  endCapture,
  putCaptured,
  startCapture,
} from "./omit_empty.ts";
