/**
 * The parser's position in the text, and the steps that every reader uses.
 *
 * @module
 */
import type { Comment, MarkupValue, Name, Plugins } from "../syntax/mod.ts";
import {
  type Diagnostic,
  expected,
  tooDeep,
  unclosed,
} from "../diagnostics/mod.ts";
import { CommentEnds, type Span } from "../source/mod.ts";

/** How deep elements, blocks and expressions may nest. */
export const MAX_DEPTH = 500;

/** A `ruitl { … }` value, and what was found inside it. */
export interface ParsedMarkup {
  node: MarkupValue;
  diagnostics: Diagnostic[];
  comments: Comment[];
}

const SPACE = /[ \t\f\n]*/y;
const NAME = /[\p{ID_Start}_$][\p{ID_Continue}$]*/uy;

/** Ends the parse of a file that is beyond a limit. */
export class Abandoned extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

/** A position in a source, with the diagnostics and comments found so far. */
export class Cursor {
  pos = 0;
  /** The offset after the latest block's brace or `const`. A `//` there is a comment. */
  beforeComment = -1;
  readonly diagnostics: Diagnostic[] = [];
  readonly comments: Comment[] = [];
  readonly missingPlugins = new Set<keyof Plugins>();
  /** Whether an element with `ruitl:xml` is open. */
  xml = false;
  /** The `ruitl { … }` values by their offsets, since code is often read twice. */
  readonly markupValues = new Map<number, ParsedMarkup>();
  readonly commentEnds: CommentEnds;
  #depth = 0;

  constructor(
    readonly text: string,
    readonly plugins: Plugins = {},
    /** Reads the `ruitl { … }` at an offset, without moving. */
    readonly readMarkup?: (p: Cursor, at: number) => ParsedMarkup,
  ) {
    this.commentEnds = new CommentEnds(text);
  }

  /** Notes that the template needs a plugin, and returns it if it was given. */
  need<Name extends keyof Plugins>(name: Name): Plugins[Name] {
    if (!this.plugins[name]) this.missingPlugins.add(name);
    return this.plugins[name];
  }

  get done(): boolean {
    return this.pos >= this.text.length;
  }

  /** The character here, or "" at the end. */
  get char(): string {
    return this.text.charAt(this.pos);
  }

  /** The span of the character here. */
  get here(): Span {
    const width = (this.text.codePointAt(this.pos) ?? 0) > 0xffff ? 2 : 1;
    return {
      start: this.pos,
      end: Math.min(this.pos + width, this.text.length),
    };
  }

  /** The span from `start` to here. */
  from(start: number): Span {
    return { start, end: this.pos };
  }

  /** Whether a string, or a sticky pattern, comes next. */
  at(what: string | RegExp): boolean {
    if (typeof what === "string") return this.text.startsWith(what, this.pos);
    what.lastIndex = this.pos;
    return what.test(this.text);
  }

  /** What a sticky pattern matches here. */
  peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.pos;
    return pattern.exec(this.text);
  }

  /** Passes a string or a sticky pattern, if it comes next. */
  eat(what: string | RegExp): boolean {
    if (!this.at(what)) return false;
    this.pos = typeof what === "string"
      ? this.pos + what.length
      : what.lastIndex;
    return true;
  }

  /** Reads a TypeScript name, or one of another pattern. */
  name(pattern: RegExp = NAME): Name | undefined {
    const start = this.pos;
    if (!this.eat(pattern)) return;
    return { start, end: this.pos, text: this.text.slice(start, this.pos) };
  }

  /** Passes a whole word, and any white space and comments around it. */
  keyword(word: string): boolean {
    return this.attempt(() => {
      this.skipTrivia();
      if (this.name()?.text !== word) return;
      this.skipTrivia();
      return true;
    }) ?? false;
  }

  /** Passes punctuation, and any white space and comments around it. */
  token(punctuation: string): boolean {
    if (!this.closer(punctuation)) return false;
    this.skipTrivia();
    return true;
  }

  skipSpace(): void {
    this.eat(SPACE);
  }

  /** Passes white space and comments, where code and not prose is expected. */
  skipTrivia(): void {
    do this.eat(/\s*/y); while (this.comment());
  }

  /** Reads and records a comment. */
  comment(): Comment | undefined {
    const start = this.pos;
    if (this.at("//")) this.pos = this.lineEnd();
    else if (this.at("/*")) {
      const end = this.commentEnds.after(start);
      if (end === undefined) {
        this.report(unclosed({ start, end: start + 2 }, "comment", "*/"));
      }
      this.pos = end ?? this.text.length;
    } else return;
    const comment: Comment = { kind: "comment", start, end: this.pos };
    this.comments.push(comment);
    return comment;
  }

  lineEnd(from = this.pos): number {
    const end = this.text.indexOf("\n", from);
    return end === -1 ? this.text.length : end;
  }

  /** Where the blanks that come before this place, on its line, start. */
  beforeBlanks(): number {
    let at = this.pos;
    while (at > 0 && " \t\f".includes(this.text[at - 1])) at--;
    return at;
  }

  firstOnLine(): boolean {
    const at = this.beforeBlanks();
    return at === 0 || this.text[at - 1] === "\n";
  }

  /** Records a diagnostic, unless the previous one starts at the same offset. */
  report(diagnostic: Diagnostic): void {
    if (this.diagnostics.at(-1)?.span.start === diagnostic.span.start) return;
    this.diagnostics.push(diagnostic);
  }

  /** Reports that something is missing here. */
  expected(what: string, help: string): undefined {
    this.report(expected(this.here, what, help));
  }

  /** Runs `read`, and undoes all that it did if it gives nothing. */
  attempt<T>(read: () => T | undefined): T | undefined {
    const { pos, beforeComment } = this;
    const diagnostics = this.diagnostics.length;
    const comments = this.comments.length;
    const result = read();
    if (result === undefined) {
      this.pos = pos;
      this.beforeComment = beforeComment;
      this.diagnostics.length = diagnostics;
      this.comments.length = comments;
    }
    return result;
  }

  /** What `read` finds ahead. All that it did is undone. */
  ahead<T>(read: () => T): T {
    let found: T | undefined;
    this.attempt(() => void (found = read()));
    return found as T;
  }

  /** Passes punctuation that may end a node, and so not the space after it. */
  closer(punctuation: string): boolean {
    return this.attempt(() => {
      this.skipTrivia();
      return this.eat(punctuation) || undefined;
    }) ?? false;
  }

  /** Runs `read` one level of nesting down. */
  nested<T>(opener: Span, read: () => T): T {
    if (++this.#depth > MAX_DEPTH) throw new Abandoned(tooDeep(opener));
    const result = read();
    this.#depth--;
    return result;
  }
}
