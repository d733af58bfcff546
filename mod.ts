/**
 * RUITL's tools as a library, for build scripts and servers of your own.
 *
 * @module
 */
export {
  compileDir,
  CompileError,
  type CompileResult,
  watchDir,
  type WatchOptions,
} from "./cli/compile/compile_dir.ts";
export { formatRenderError } from "./cli/compile/trace.ts";
export type { ProblemReport } from "./cli/report/mod.ts";
export {
  type DevServer,
  type DevServerOptions,
  startDevServer,
} from "./dev_server.ts";
