/**
 * What the `ruitl:` directives do at run time: once, head, xml and dynamic
 * tags.
 *
 * @module
 */
export { inComment } from "./comment.ts";
export {
  type EndRegion,
  type RegionKey,
  startHead,
  startOnce,
  startStaticHead,
  startXml,
} from "./regions.ts";
export { type OrdinaryTag, tagName } from "./tag.ts";
