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
  generatedCodeOf,
  positionIn,
  type Query,
  withFile,
  withoutInternals,
} from "./query.ts";
