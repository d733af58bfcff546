/** Runs one `await` or `for await` block, and queues its output until its turn. @module */
import {
  blame,
  type ComponentInfo,
  handled,
  ignore,
  isThenable,
  iterate,
  type Piece,
  RenderError,
  withIds,
} from "../core/mod.ts";
import type { Job, OpenElements, Region, Writer } from "../output/mod.ts";
import type { Render } from "./render.ts";
import { addSection } from "./section.ts";

/** Output, a wait whose output goes there, a region, or a mark about leading newlines. */
export type Part = Piece | Wait | Region | number;

/** The size of chunk to aim for, and how far a loop may run ahead of the reader. */
export const CHUNK_SIZE = 1 << 14;
/** What a nested wait counts for, so that only a few rows wait at once. */
const WAIT_SIZE = CHUNK_SIZE / 16;
const MAX_DEPTH = 1000;
/** Recursion that branches would fill the memory long before it got deep. */
const MAX_NESTED = 100_000;

/**
 * One `await` or `for await` at work, and the queue of what it has written. The
 * page itself is the root of a tree of these.
 */
export class Wait {
  /** Whether its own work is over. Waits among its parts may still be going. */
  done = false;
  /** The wait that the reader has gone into from here. */
  reading: Wait | undefined;
  /** Names its placeholder. 0 for a wait whose output is sent in order. */
  readonly id: number;
  /** For a wait with a placeholder: how many must finish before it is sent. */
  unfinished = 0;
  /** For the same: whether it holds a loop that cannot go on until it is read. */
  full = false;

  /** The innermost wait with a placeholder, which may be this, or the root. */
  readonly #group: Wait;
  readonly #parent: Wait | undefined;
  readonly #depth: number;
  /** The jobs whose `catch` may still take this wait's place, nearest first. */
  readonly #catches: Job[];
  #written: Part[] = [];
  #size = 0;
  /** The parts that the reader is working through, last first. */
  #batch: Part[] = [];
  #iterator: AsyncIterator<unknown> | Iterator<unknown> | undefined;
  #resume = ignore;

  constructor(
    readonly render: Render,
    readonly job: Job,
    readonly ancestors: () => OpenElements,
    /** Whether it is outside every wanted fragment. */
    readonly outside: boolean,
    deferred?: boolean,
    parent?: Wait,
  ) {
    this.id = deferred ? ++render.placeholders : 0;
    this.#parent = parent;
    this.#depth = parent ? parent.#depth + 1 : 0;
    this.#group = parent && !deferred ? parent.#group : this;
    this.#group.unfinished++;
    render.unfinished++;
    this.#catches = job.catch ? [job] : [];
    // What surrounds a placeholder is sent early and cannot be taken back, so an
    // outer `catch` is rendered here instead, in a stream or not.
    for (let outer = job.pending && parent; outer; outer = outer.#parent) {
      this.#catches.push(...outer.#catches);
      if (outer.job.pending) break;
    }
  }

  child(
    job: Job,
    ancestors: () => OpenElements,
    outside: boolean,
    deferred: boolean,
  ) {
    return new Wait(this.render, job, ancestors, outside, deferred, this);
  }

  add(part: Part): void {
    this.#written.push(part);
    this.#size += part instanceof Wait
      ? WAIT_SIZE
      : (part as Piece).length ?? 0;
  }

  /** Gives the reader the next part, if there is one yet. */
  take(): Part | undefined {
    if (!this.#batch.length) {
      this.#batch = this.#written.reverse();
      this.#written = [];
      this.#size = 0;
      this.#resume();
    }
    return this.#batch.pop();
  }

  /** Does the work. Never rejects. */
  async run(): Promise<void> {
    if (this.done) return;
    const { render, job } = this;
    if (
      this.#depth > MAX_DEPTH ||
      (this.#depth > 2 && render.unfinished > MAX_NESTED)
    ) {
      const error = new RenderError("runaway recursion in waits");
      return render.fail(blame(error, this.#parent!.#chain()));
    }
    try {
      if (job.loops) await this.#loop();
      else {
        const value = await withIds(job.inherited, job.source);
        if (!this.done) {
          this.#write((w) => job.body(w, value as never, 0), job, value);
        }
      }
    } catch (error) {
      // A source that throws at once must not fail before its siblings start.
      await Promise.resolve();
      if (!this.done) this.#fail(error, this.#chain());
    }
    this.finish();
    render.advance();
  }

  async #loop(): Promise<void> {
    const { render, job } = this;
    const source = withIds(job.inherited, job.source) as AsyncIterable<unknown>;
    const iterator = this.#iterator = iterate(source);
    handled(source);
    // The answer to a HEAD request is never read, and may never be cancelled.
    await render.firstRead;
    for (let index = 0; !this.done; index++) {
      const step = await iterator.next();
      if (step.done) {
        this.#iterator = undefined;
        if (!this.done && !index && job.else) this.#write(job.else, job);
        return;
      }
      const item = isThenable(step.value) ? await step.value : step.value;
      if (this.done) return;
      this.#write((w) => job.body(w, item as never, index), job, item);
      if (render.streams && this.#size >= CHUNK_SIZE) await this.#stall();
      else render.advance();
    }
  }

  #stall(): Promise<void> {
    return new Promise((resolve) => {
      this.#resume = resolve;
      this.#group.full = true;
      this.render.offer(this.#group);
      this.render.advance(true);
    });
  }

  /** The components around this wait, innermost first. */
  #chain(): ComponentInfo[] {
    const chain = [...this.job.chain];
    for (
      let outer = this.#parent;
      outer && chain.length < 100;
      outer = outer.#parent
    ) {
      chain.push(...outer.job.chain);
    }
    return chain;
  }

  /** Writes one block of `job`, which is given `value`. */
  #write(block: (w: Writer) => void, job: Job, value?: unknown): void {
    // An outer `catch` may be rendered here, among this wait's open elements.
    const { context } = job.inherited;
    const writer = Object.assign(this.render.writer(), this.job.inherited, {
      context,
    });
    try {
      withIds(writer, () => block(writer));
    } catch (error) {
      writer.discard();
      this.render.lookAfter([value, ...writer.held ?? []]);
      return this.#fail(error, [...writer.unwound ?? [], ...this.#chain()]);
    }
    const output = writer.out.take();
    if (writer.jobs) this.render.lookAfter([value, ...writer.held ?? []]);
    if (writer.marks) {
      for (const wait of addSection(this, output, writer.marks)) wait.run();
    } else if (output.length) this.add(output);
  }

  #fail(error: unknown, chain: ComponentInfo[]): void {
    const job = this.#catches.shift();
    if (job) {
      this.#drop();
      this.#write((w) => job.catch!(w, error), job);
    } else if (this.#parent && !this.job.pending) {
      this.#parent.#fail(error, chain);
    } else this.render.fail(blame(error, chain));
  }

  /** Forgets what has not been sent, and stops the waits in it. */
  #drop(): void {
    const parts = [this.reading, ...this.#batch, ...this.#written];
    // A region whose start has been sent must still end.
    this.#written = [...this.#batch.reverse(), ...this.#written]
      .filter((part) => (part as Region).open);
    this.#batch = [];
    this.#size = 0;
    for (const part of parts) if (part instanceof Wait) part.cancel();
  }

  finish(): void {
    if (this.done) return;
    this.done = true;
    this.render.unfinished--;
    this.render.selection?.forget(this);
    if (!--this.#group.unfinished) this.render.offer(this.#group);
  }

  /** Stops this wait and all within it, quietly. */
  cancel(): void {
    const iterator = this.#iterator;
    this.#iterator = undefined;
    this.finish();
    this.#drop();
    this.#resume();
    if (iterator) {
      new Promise((done) => done(iterator.return?.())).catch(ignore);
    }
  }
}
