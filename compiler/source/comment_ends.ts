/**
 * Finds where block comments end, remembering the last answer. The parser may
 * try many `/*` that turn out to be prose, and searching the rest of the file
 * for each would take quadratic time.
 */
export class CommentEnds {
  #searchedFrom = Infinity;
  #closer = -1;

  constructor(readonly text: string) {}

  /** The offset just past the comment that opens at `start`, if it is closed. */
  after(start: number): number | undefined {
    const from = start + 2;
    const isPassed = this.#closer !== -1 && from > this.#closer;
    if (from < this.#searchedFrom || isPassed) {
      this.#searchedFrom = from;
      this.#closer = this.text.indexOf("*/", from);
    }
    return this.#closer === -1 ? undefined : this.#closer + 2;
  }
}
