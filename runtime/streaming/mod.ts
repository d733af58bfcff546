/**
 * Pages that wait: waits, placeholders, fragments and streams.
 *
 * @module
 */
export { Render } from "./render.ts";
export { progress, streamOf } from "./stream.ts";
export { placeholders } from "./swap.ts";
