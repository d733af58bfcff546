/**
 * Watches files and folders, and tells when they have changed.
 *
 * @module
 */
export type { WatchTargets } from "./events.ts";
export { watchFiles } from "./watch.ts";
