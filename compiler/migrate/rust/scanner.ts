/** The tokens of Rust code, read one at a time. @module */
import type { Span } from "../../source/mod.ts";

/** Longer code is not read, which bounds the work spent on prose. */
const MAX_LENGTH = 32_768;
const MAX_DEPTH = 32;
/** A long chain of calls is parsed in a loop, but later passes recurse over it. */
const MAX_OPERATORS = 500;

const SPACE = /\s*/y;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//y;
/** A name in either language. */
export const NAME: RegExp = /[\p{ID_Start}_$][\p{ID_Continue}$]*/uy;

/** One error is reused, since most parses fail and a stack trace is slow to make. */
const UNREADABLE = new SyntaxError("The code is neither Rust nor TypeScript");

/** A position in the source, always at the start of a token. */
export class Scanner {
  /** Where the next token starts. */
  at = 0;
  /** Where the last token ended. */
  end = 0;
  readonly comments: Span[] = [];
  /** Whether a `=>` would be that of a `match` arm. */
  inArmHead = false;
  #depth = 0;
  #operators = 0;

  private constructor(readonly text: string) {}

  /** What `read` makes of the start of a span, or nothing if it fails. */
  static run<T>(
    text: string,
    { start, end }: Span,
    read: (scanner: Scanner) => T,
  ): T | undefined {
    const window = text.slice(0, Math.min(end, start + MAX_LENGTH));
    const scanner = new Scanner(window);
    scanner.moveTo(start);
    return scanner.attempt(() => read(scanner));
  }

  /** Runs `read`, and goes back to where it began if it fails. */
  attempt<T>(read: () => T): T | undefined {
    const [end, depth, comments] = [this.end, this.#depth, this.comments];
    try {
      return read();
    } catch (error) {
      if (error !== UNREADABLE) throw error;
      while (comments.length > 0 && comments.at(-1)!.start >= end) {
        comments.pop();
      }
      this.#depth = depth;
      this.moveTo(end);
      return undefined;
    }
  }

  /** Ends a token, and skips the white space and comments after it. */
  moveTo(end: number): void {
    this.at = this.end = end;
    for (;;) {
      this.at += this.peek(SPACE)?.length ?? 0;
      const comment = this.peek(COMMENT);
      if (comment === undefined) return;
      this.comments.push({ start: this.at, end: this.at += comment.length });
    }
  }

  /** The next token, if it is this text or fits this sticky pattern. */
  peek(token: string | RegExp): string | undefined {
    if (typeof token === "string") {
      return this.text.startsWith(token, this.at) ? token : undefined;
    }
    token.lastIndex = this.at;
    return token.exec(this.text)?.[0];
  }

  eat(token: string | RegExp): string | undefined {
    const found = this.peek(token);
    if (found !== undefined) this.moveTo(this.at + found.length);
    return found;
  }

  expect(token: string | RegExp): string {
    return this.eat(token) ?? this.fail();
  }

  /** Reads items with commas between them, and the bracket that closes them. */
  list<T>(close: string, read: () => T): T[] {
    const items: T[] = [];
    const { inArmHead } = this;
    this.inArmHead = false;
    while (!this.eat(close)) {
      items.push(read());
      if (!this.peek(close)) this.expect(",");
    }
    this.inArmHead = inArmHead;
    return items;
  }

  nested<T>(read: () => T): T {
    if (++this.#depth > MAX_DEPTH) this.fail();
    const result = read();
    this.#depth--;
    return result;
  }

  countOperator(): void {
    if (++this.#operators > MAX_OPERATORS) this.fail();
  }

  /** Gives a node the span from `start` to the end of the last token. */
  finish<const T>(start: number, node: T): T & Span {
    return { ...node, start, end: this.end };
  }

  fail(): never {
    throw UNREADABLE;
  }
}
