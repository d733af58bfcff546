/**
 * The connection to the editor: framing, cancellation and progress.
 *
 * @module
 */
export {
  cancelled,
  isCancellation,
  runTask,
  type Task,
  unlessCancelled,
} from "./cancellation.ts";
export { Editor } from "./editor.ts";
export { FrameReader, FrameWriter } from "./framing.ts";
export { Progress } from "./progress.ts";
