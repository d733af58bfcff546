/** Waits for a condition, so that no test sleeps for a fixed time. @module */
/** Long enough for a busy machine. Only a failing test waits it out. */
export const DEADLINE_MS = 60_000;
const INTERVAL_MS = 20;

/**
 * Calls `probe` until it gives something truthy, and returns that. A probe that
 * throws is tried again, so it may assert, or call a server that is not up yet.
 */
export async function waitFor<T>(
  what: string,
  probe: () => T | Promise<T>,
  timeoutMs = DEADLINE_MS,
): Promise<NonNullable<Exclude<T, false>>> {
  const deadline = performance.now() + timeoutMs;
  let cause: unknown;
  do {
    try {
      const value = await probe();
      if (value) return value as NonNullable<Exclude<T, false>>;
      cause = undefined;
    } catch (error) {
      cause = error;
    }
    await new Promise((resolve) => setTimeout(resolve, INTERVAL_MS));
  } while (performance.now() < deadline);
  throw new Error(`Waited ${timeoutMs} ms for ${what}`, { cause });
}
