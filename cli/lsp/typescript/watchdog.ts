/** Notices when a `deno lsp` stops answering. @module */
import { isCancellation } from "../protocol/mod.ts";

const TICK_MS = 250;
/** The wait after which it is worth starting a second process. */
const SLOW_MS = 1500;
/** The same for the first answer, before which Deno reads the project. */
const FIRST_SLOW_MS = 15_000;

/**
 * Measures how long a process has had requests to answer and has answered none.
 * It counts ticks, so time that the computer spends asleep is left out.
 */
export class Watchdog {
  /** The request that the process is taken to be working on. */
  current: string | undefined;
  #pending: string[] = [];
  #silentMs = 0;
  #slowMs = FIRST_SLOW_MS;
  #timer: ReturnType<typeof setInterval> | undefined;

  constructor(
    readonly timeoutMs: number,
    readonly listener: { onSlow(): void; onTimeout(): void },
  ) {}

  /** Whether a new request would have a long wait. */
  get isSlow(): boolean {
    return this.#silentMs >= this.#slowMs;
  }

  /** Watches a request, which `key` names, until it is answered or cancelled. */
  async watch<T>(key: string, response: Promise<T>): Promise<T> {
    this.#pending.push(key);
    this.current ??= key;
    this.#timer ??= setInterval(() => this.#tick(), TICK_MS);
    let isAnswered = true;
    try {
      return await response;
    } catch (error) {
      // Deno confirms a cancellation even while TypeScript is stuck.
      isAnswered = !isCancellation(error);
      throw error;
    } finally {
      this.#settle(key, isAnswered);
    }
  }

  #settle(key: string, isAnswered: boolean): void {
    this.#pending.splice(this.#pending.indexOf(key), 1);
    if (isAnswered) this.#silentMs = 0;
    if (isAnswered && key !== "initialize") this.#slowMs = SLOW_MS;
    // A slow request that was cancelled may still be running.
    if (!this.isSlow) this.current = this.#pending[0];
    if (this.#pending.length > 0) return;
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  #tick(): void {
    this.#silentMs += TICK_MS;
    if (this.#silentMs >= this.timeoutMs) this.listener.onTimeout();
    else if (this.isSlow) this.listener.onSlow();
  }
}
