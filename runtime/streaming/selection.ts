/** Chooses the fragments of a page, and the waits that they need. @module */
import { RenderError } from "../core/mod.ts";
import type { Wait } from "./wait.ts";

/**
 * Follows a render that wants only some fragments, and decides which of the
 * waits outside them are worth running.
 */
export class Selection {
  readonly #wanted: readonly string[];
  readonly #met = new Set<string>();
  /** Waits that are sure to reach a wanted fragment and have not yet finished. */
  readonly #sure = new Set<Wait>();
  /** Waits that might hold one. */
  #doubtful: Wait[] = [];
  /** Whether the sure waits fell short, so that all the others must run. */
  #searching = false;

  constructor(names: string | readonly string[]) {
    this.#wanted = [names].flat();
  }

  /** Notes a fragment, and says whether it is wanted. */
  meet(name: string): boolean {
    this.#met.add(name);
    return this.#wanted.includes(name);
  }

  get #unmet(): string | undefined {
    return this.#wanted.find((name) => !this.#met.has(name));
  }

  /** Says whether a wait outside the wanted fragments must run now. */
  admit(wait: Wait): boolean {
    const { holds } = wait.job;
    if (holds === false) wait.cancel();
    else if (holds?.some((name) => this.#wanted.includes(name))) {
      this.#sure.add(wait);
      return true;
    } else this.#doubtful.push(wait);
    return false;
  }

  forget(wait: Wait): void {
    this.#sure.delete(wait);
  }

  /**
   * The doubtful waits that must run after all; the needless are cancelled.
   * When a loop has `stalled` behind them, the choice cannot be put off.
   */
  decide(stalled: boolean): Wait[] {
    const doubtful = this.#doubtful;
    if (!this.#searching && this.#unmet !== undefined) {
      if (this.#sure.size && !stalled) return [];
      this.#searching = true;
    }
    this.#doubtful = [];
    if (this.#searching) return doubtful;
    for (const wait of doubtful) wait.cancel();
    return [];
  }

  /** The error for a finished render that never met a wanted name. */
  missing(): RenderError | undefined {
    if (this.#unmet === undefined) return;
    return new RenderError(
      `No fragment ${JSON.stringify(this.#unmet)} was rendered. ` +
        `The page has ${JSON.stringify([...this.#met])}`,
    );
  }
}
