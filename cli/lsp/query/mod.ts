/**
 * What a request is answered from, and how it is passed on to TypeScript or to
 * the services for HTML and CSS.
 *
 * @module
 */
export {
  askAboutCode,
  definitionsOf,
  documentAt,
  forward,
  send,
} from "./forward.ts";
export {
  definingModule,
  findCallee,
  findMention,
  withImported,
} from "./imported.ts";
export { editsIn, type FileEdit, inSources } from "./map_answer.ts";
export {
  type Context,
  folderOf,
  forDisplay,
  generatedCodeOf,
  isAboutTemplate,
  type Query,
  withFile,
} from "./query.ts";
export { distinct, keyOf, workspaceEdit } from "./workspace_edit.ts";
