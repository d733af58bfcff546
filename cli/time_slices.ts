/**
 * Runs `step` on each item, and lets the event loop turn after every `sliceMs`
 * milliseconds, so that signals and messages are not kept waiting.
 */
export async function inSlices<T>(
  items: readonly T[],
  sliceMs: number,
  step: (item: T) => void | Promise<void>,
  onPause?: (done: number, total: number) => void,
): Promise<void> {
  let sliceStart = performance.now();
  for (const [done, item] of items.entries()) {
    if (performance.now() - sliceStart > sliceMs) {
      onPause?.(done, items.length);
      await new Promise((resolve) => setTimeout(resolve));
      sliceStart = performance.now();
    }
    await step(item);
  }
}
