/** Helpers for waiting, polling and cancelling. @module */
/** Resolves when `signal` aborts. */
export function aborted(signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal.aborted) resolve();
    else signal.addEventListener("abort", () => resolve(), { once: true });
  });
}

/** Waits for `promise`, but no longer than `ms`. */
export async function atMost(
  ms: number,
  promise: Promise<unknown>,
): Promise<void> {
  const timeout = Promise.withResolvers<void>();
  const timer = setTimeout(timeout.resolve, ms);
  try {
    await Promise.race([promise, timeout.promise]);
  } finally {
    clearTimeout(timer);
  }
}

/**
 * Asks `probe` again and again, and tells whether it held before `ended`
 * settled. Once `slowAfterMs` have passed it calls `onSlow`, and asks less often.
 */
export async function pollUntil(
  probe: () => Promise<boolean>,
  ended: Promise<unknown>,
  slowAfterMs: number,
  onSlow: () => void,
): Promise<boolean> {
  let over = false;
  let slow = false;
  ended.then(() => over = true);
  const slowAt = performance.now() + slowAfterMs;
  while (!over) {
    if (await probe()) return !over;
    if (!slow && performance.now() > slowAt) {
      slow = true;
      onSlow();
    }
    await atMost(slow ? 200 : 15, ended);
  }
  return false;
}

/** Runs one task at a time. A new one aborts the last and waits for its end. */
export class LatestTask {
  #current = new AbortController();
  #failure = new AbortController();
  #done = Promise.resolve();
  /** Aborts when a task throws. {@linkcode stop} then throws the same. */
  readonly failed: AbortSignal = this.#failure.signal;

  /** A task that a later one overtakes while it waits is never run. */
  start(task: (signal: AbortSignal) => void | Promise<void>): void {
    this.#current.abort();
    const { signal } = this.#current = new AbortController();
    this.#done = this.#done.then(() =>
      signal.aborted ? undefined : task(signal)
    );
    this.#done.catch(() => this.#failure.abort());
  }

  stop(): Promise<void> {
    this.#current.abort();
    return this.#done;
  }
}
