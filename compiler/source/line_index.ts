/** Converts between offsets and zero-based lines and UTF-16 columns. */
export class LineIndex {
  readonly #text: string;
  readonly #starts = [0];

  /** Indexes text that has `\n` line ends. */
  constructor(text: string) {
    this.#text = text;
    for (let at = 0; (at = text.indexOf("\n", at) + 1);) this.#starts.push(at);
  }

  /** The line and column of an offset. */
  position(offset: number): { line: number; column: number } {
    let line = 0;
    let last = this.#starts.length - 1;
    while (line < last) {
      const middle = (line + last + 1) >> 1;
      if (this.#starts[middle] <= offset) line = middle;
      else last = middle - 1;
    }
    return { line, column: offset - this.#starts[line] };
  }

  /** The offset of a position, kept within its line and within the text. */
  offset(line: number, column: number): number {
    if (line >= this.#starts.length) return this.#text.length;
    const end = (this.#starts[line + 1] ?? this.#text.length + 1) - 1;
    return Math.min(this.#starts[line] + column, end);
  }

  /** The text of a line, without its end. */
  line(line: number): string {
    return this.#text.slice(this.offset(line, 0), this.offset(line, Infinity));
  }
}
