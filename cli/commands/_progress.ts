/** Shows the progress of long work at a terminal. @module */
/** Work that ends sooner than this shows no progress at all. */
const QUIET_MS = 300;
const REDRAW_MS = 80;

/** One line that is redrawn in place. It needs no timer, so it suits sync work. */
export class ProgressLine {
  #write: (text: string) => void;
  #nextDraw: number | undefined;
  #drawn = false;

  constructor(write: (text: string) => void) {
    this.#write = write;
  }

  /** Cheap enough to call for every item. */
  show(label: string, done: number, total?: number): void {
    const now = performance.now();
    this.#nextDraw ??= now + QUIET_MS;
    if (now < this.#nextDraw) return;
    this.#nextDraw = now + REDRAW_MS;
    this.#drawn = true;
    this.#write(`\r\x1b[K${label} ${done}${total ? `/${total}` : ""}`);
  }

  /** Leaves the cursor at the start of an empty line. */
  clear(): void {
    if (this.#drawn) this.#write("\r\x1b[K");
    this.#drawn = false;
    this.#nextDraw = undefined;
  }
}
