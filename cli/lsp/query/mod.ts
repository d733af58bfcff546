/**
 * What a request is answered from: the file, the cursor, and TypeScript's view
 * of both.
 *
 * @module
 */
export {
  definitionsOf,
  locationIn,
  locationMapper,
  type SourceLocation,
} from "./locations.ts";
export {
  askAt,
  folderOf,
  forDisplay,
  generatedCodeOf,
  positionIn,
  type Query,
  withFile,
} from "./query.ts";
