/** Reads a render as a stream of chunks. @module */
import type { Render } from "./render.ts";
import { joinBytes } from "../core/mod.ts";
import { CHUNK_SIZE } from "./wait.ts";

/** How many microtasks may pass with no new output before a chunk is sent. */
const PATIENCE = 16;

/** Settles when `render` may have more to give. */
export function progress(render: Render): Promise<void> {
  return new Promise((resolve) => render.wake = resolve);
}

/** Lets quick sources add to the chunk, without a timer to delay slow ones. */
async function gather(render: Render): Promise<void> {
  let idle = 0;
  let steps = 0;
  render.wake = () => idle = 0;
  while (idle++ < PATIENCE && steps++ < CHUNK_SIZE) await Promise.resolve();
}

/** The next chunk, or undefined at the end. */
async function nextChunk(render: Render) {
  for (;;) {
    const pieces = render.take(CHUNK_SIZE);
    if (pieces.length) return joinBytes(pieces);
    if (render.failure) throw render.failure.error;
    if (render.ended) return;
    await progress(render);
    await gather(render);
  }
}

/** Starts `render`, and gives its output as fast as it is read and no faster. */
export function streamOf(
  render: Render,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  let read: (() => void) | undefined;
  let cancelled = false;
  render.firstRead = new Promise((resolve) => read = resolve);
  render.start();
  return new ReadableStream({
    async pull(controller) {
      // The first chunk is all that came before a wait, and goes at once.
      if (read) read();
      else await gather(render);
      read = undefined;
      const chunk = await nextChunk(render);
      if (chunk && !cancelled) controller.enqueue(chunk);
      else if (!cancelled) controller.close();
    },
    cancel() {
      cancelled = true;
      render.stop();
    },
  }, { highWaterMark: 0 });
}
