/**
 * The file system: atomic writes, walks, paths, and errors that name the file.
 *
 * @module
 */
export { CachedFile, generatedFile } from "./cached_file.ts";
export { fileDiagnostic, onFile } from "./file_error.ts";
export {
  foldersUpFrom,
  isInside,
  isYoung,
  pathOf,
  portablePath,
  realPathOf,
  stampOf,
  tryLstat,
  tryStat,
} from "./paths.ts";
export { readSource, type Source, sourceOf } from "./read_source.ts";
export { isIgnoredName, listFiles, type Listing } from "./walk.ts";
export {
  copyAccess,
  type StagedFile,
  stageFile,
  sweepStaged,
  writeAtomic,
} from "./write.ts";
