/**
 * The templates that the editor can see: on the disk, and in open documents.
 *
 * @module
 */
export { documentPath, isScriptPath, languageOf } from "./buffers.ts";
export { editsBetween } from "./diff.ts";
export { readText } from "./disk.ts";
export { type Copy, Projection } from "./projection.ts";
export { SourceFile } from "./source_file.ts";
export { Snapshot, TemplateFolder } from "./snapshot.ts";
export { TemplateFile } from "./template_file.ts";
export { isWithin, lineBefore, Text, touches, wordAt } from "./text.ts";
export { pathOfUri, uriOfPath } from "./uri.ts";
export { Watcher } from "./watcher.ts";
export { Workspace } from "./workspace.ts";
