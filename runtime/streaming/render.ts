import {
  blame,
  handlePromises,
  ignore,
  type Piece,
  RenderError,
  type RenderOptions,
} from "../core/mod.ts";
import {
  type Filter,
  type Job,
  LEADING,
  PageWriter,
  type Placeholders,
  PREFORMATTED,
  type Region,
} from "../output/mod.ts";
import { addSection } from "./section.ts";
import { Selection } from "./selection.ts";
import { Wait } from "./wait.ts";

/**
 * One render of a page that has marks: the state that its waits share, and the
 * reader's way through their output.
 */
export class Render {
  readonly selection: Selection | undefined;
  /** How many waits are not done. */
  unfinished = 0;
  /** How many placeholders have been written. */
  placeholders = 0;
  /** Present once the page has a placeholder. */
  swaps: Placeholders | undefined;
  /** Settles when a stream is first read. */
  firstRead: Promise<void> | undefined;
  /** Called whenever there may be more to read. */
  wake = ignore;
  /** Why the render ended early, if that is to be thrown. */
  failure: { error: unknown } | undefined;

  readonly #options: RenderOptions;
  readonly #root: Wait;
  readonly #starting: Wait[];
  /** The waits that the reader is inside, outermost first. */
  #path: Wait[];
  /** Waits whose placeholder has been sent, but not their content. */
  readonly #promised = new Set<Wait>();
  /** Those of them that may be ready, in the order in which they became so. */
  readonly #offered = new Set<Wait>();
  /** The wait whose content is being sent out of order, and what ends it. */
  #swap: [wait: Wait, after: string] | undefined;
  #swapsSent = 0;
  /** 0, or 1 in a `pre` that is still empty, plus 1 for each leading value. */
  #leading = 0;
  /** What was ready when the render failed. */
  #last: Piece[] = [];
  /** Present once the page has a region. */
  #filter: Filter | undefined;
  /** Whether any output has been taken. */
  #started = false;
  /** The streams in the page's props, to cancel if the render stops before it reads them. */
  readonly #unread = new Set<ReadableStream>();

  /** Takes over from the writer of the page, and starts nothing yet. */
  constructor(
    page: PageWriter,
    options: RenderOptions = {},
    readonly streams = false,
  ) {
    const output = page.out.take();
    if (page.jobs) this.lookAfter(page.held);
    const { fragment } = options;
    this.#options = options;
    this.selection = (fragment ?? null) === null
      ? undefined
      : new Selection(fragment!);
    this.#root = new Wait(
      this,
      { chain: [] } as unknown as Job,
      () => [],
      !!this.selection,
    );
    this.#path = [this.#root];
    this.#starting = addSection(this.#root, output, page.marks ?? [])
      .concat(this.selection?.decide(false) ?? []);
    this.#root.finish();
    this.#checkFragments();
    if (this.failure) throw this.failure.error;
  }

  /** For a render that cannot wait: all the output. */
  takeNow(): Piece[] {
    if (this.unfinished) {
      const { chain } = this.#starting[0]!.job;
      const message = "this page has to wait: use renderAsync() or a stream";
      this.fail(blame(new RenderError(message), chain));
      throw this.failure!.error;
    }
    return this.take(Infinity);
  }

  writer(): PageWriter {
    return new PageWriter(this.#options, this.streams, false);
  }

  /** Keeps the promises in `values` from rejecting unheard while the page waits. */
  lookAfter(values: unknown[] = []): void {
    for (const stream of handlePromises(values)) this.#unread.add(stream);
  }

  /** Hears that the output has a region. */
  expect(region: Region): void {
    this.#filter ??= region.createFilter(this.#started, this.#options);
  }

  /** Starts the page's waits, all together. */
  start(): void {
    const { signal } = this.#options;
    if (signal?.aborted) return this.stop();
    signal?.addEventListener("abort", this.stop);
    for (const wait of this.#starting.splice(0)) wait.run();
    this.advance();
  }

  /** Follows each step of a wait. */
  advance(stalled = false): void {
    for (const wait of this.selection?.decide(stalled) ?? []) wait.run();
    this.#checkFragments();
    this.wake();
  }

  #checkFragments(): void {
    const error = !this.unfinished && this.selection?.missing();
    if (error) this.fail(error);
  }

  /** Whether there is nothing more to take. */
  get ended(): boolean {
    return !this.#path.length;
  }

  /** Ends the render with an error that no `catch` took. */
  fail(error: RenderError): void {
    if (this.ended) return;
    const ready = this.streams ? this.take(Infinity) : [];
    this.stop();
    this.#last = ready;
    this.failure = { error };
    try {
      this.#options.onError?.(error);
    } catch (thrown) {
      this.failure.error = thrown;
    }
  }

  /** Stops all work, quietly, and closes the iterators. */
  readonly stop = (): void => {
    this.#options.signal?.removeEventListener("abort", this.stop);
    if (this.unfinished) {
      for (const stream of this.#unread) {
        if (!stream.locked) stream.cancel().catch(ignore);
      }
    }
    this.#path = [];
    for (const wait of [this.#root, ...this.#promised]) wait.cancel();
    this.wake();
  };

  /** Hears that the content for a placeholder may be ready. */
  offer(wait: Wait): void {
    if (this.#promised.has(wait)) this.#offered.add(wait);
  }

  /** The output that is ready, stopping once there is `limit` of it. */
  take(limit: number): Piece[] {
    const last = this.#last.splice(0);
    if (this.ended) return last;
    const filter = this.#filter;
    if (filter?.wantsAll) limit = Infinity;
    const parts: (Piece | Region)[] = [];
    let size = 0;
    while (size < limit && !this.ended) {
      const part = this.#step();
      if (part === undefined) break;
      if (typeof part !== "string" && "open" in part) part.open = !part.open;
      else if (!part.length) continue;
      else {
        const first = typeof part === "string" ? part.charCodeAt(0) : part[0];
        if (this.#leading > 1 && (first === 10 || first === 13)) {
          parts.push("\n");
        }
        this.#leading = 0;
        size += part.length;
      }
      parts.push(part);
    }
    this.#started ||= size > 0;
    const pieces = filter?.apply(parts, this.ended) ?? parts as Piece[];
    // The filter may have dropped all of a full chunk, and more may be ready.
    return !pieces.length && size >= limit ? this.take(limit) : pieces;
  }

  /** Moves on by one part. Gives its output, or undefined when it must wait. */
  #step(): Piece | Region | undefined {
    const wait = this.#path.at(-1)!;
    const part = wait.take();
    if (part === undefined) return this.#leave(wait);
    if (typeof part === "number") {
      if (part === PREFORMATTED) this.#leading = 1;
      else if (this.#leading) this.#leading += part === LEADING ? 1 : -1;
    } else if (!(part instanceof Wait)) return part;
    else if (part.id) {
      this.#promised.add(part);
      this.offer(part);
    } else this.#path.push(wait.reading = part);
    return "";
  }

  #leave(wait: Wait): Piece | undefined {
    if (!wait.done) return this.#startSwap(wait);
    if (wait === this.#root) {
      if (this.#promised.size) return this.#startSwap(wait);
      this.stop();
      return;
    }
    this.#path.pop();
    if (this.#swap?.[0] !== wait) return "";
    const [, after] = this.#swap;
    this.#swap = undefined;
    this.#promised.delete(wait);
    return after;
  }

  /** Uses a pause at `paused` to send the content for a placeholder. */
  #startSwap(paused: Wait): string | undefined {
    if (
      this.#swap || !this.#offered.size ||
      !this.swaps!.canSend(paused.ancestors())
    ) {
      return;
    }
    for (const wait of this.#offered) {
      this.#offered.delete(wait);
      if (!this.#promised.has(wait) || (wait.unfinished && !wait.full)) {
        continue;
      }
      const nonce = this.#options.context?.nonce;
      const first = !this.#swapsSent++;
      const [before, after] = this.swaps!.around(
        wait.id,
        wait.ancestors(),
        nonce,
        first,
      );
      this.#swap = [wait, after];
      this.#path.push(wait);
      return before;
    }
    return undefined;
  }
}
