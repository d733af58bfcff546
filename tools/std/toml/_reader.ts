/** A position in a TOML text, which moves forward as the text is read. */
export class Reader {
  at = 0;

  constructor(readonly text: string) {}

  /** The next character, or `""` at the end. */
  peek(): string {
    return this.text[this.at] ?? "";
  }

  /** Moves past what a sticky pattern matches here, and returns it. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text)?.[0];
    this.at += match?.length ?? 0;
    return match;
  }

  /** Moves past `word` if it comes next. */
  takeWord(word: string): boolean {
    const found = this.text.startsWith(word, this.at);
    if (found) this.at += word.length;
    return found;
  }

  /** Like {@linkcode takeWord}, with the spaces on either side. */
  punctuation(mark: string): boolean {
    this.skipSpaces();
    const found = this.takeWord(mark);
    if (found) this.skipSpaces();
    return found;
  }

  expectClosing(open: string, close: string): void {
    if (this.punctuation(close)) return;
    throw new SyntaxError(
      `Not closed by "${close}" after started with "${open}"`,
    );
  }

  skipSpaces(): void {
    this.take(/[ \t]*/y);
    if (this.take(/(?!\r?\n)(?=\s)/y) === undefined) return;
    const code = this.peek().charCodeAt(0).toString(16);
    throw new SyntaxError(
      "Cannot parse the TOML: It contains invalid whitespace at position " +
        `'${this.at}': \`\\u${code}\``,
    );
  }

  /** Skips spaces, line breaks and comments. */
  skipBlank(): void {
    this.take(/(?:[ \t]|\r?\n|#[^\n]*)*/y);
  }
}
