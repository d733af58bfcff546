/** Static HTML as the writer takes it. @module */

/** Static HTML. Only the runtime reads its fields. */
export class Markup {
  /** @internal */
  readonly text: string;
  /**
   * The same after a closing quote, which saves joining one more string.
   *
   * @internal
   */
  readonly afterQuote: string;
  /** @internal */
  readonly empty: boolean;
  /**
   * How many more `template` and `noscript` elements are open after it than before.
   *
   * @internal
   */
  readonly templates: number = 0;
  /**
   * The pool of UTF-8 that it was last put in. A library may bring its own copy of
   * the runtime, whose pool is another.
   *
   * @internal
   */
  pool: object | undefined;
  /**
   * Its address and size in that pool.
   *
   * @internal
   */
  pooled = 0;
  /**
   * Its UTF-8, if it is too long for the pool.
   *
   * @internal
   */
  encoded: Uint8Array<ArrayBuffer> | undefined;

  /** @internal */
  constructor(text: string) {
    this.text = text.toWellFormed();
    // Unlike `+`, this makes a flat string, which is quicker to copy.
    this.afterQuote = ['"', this.text].join("");
    this.empty = text === "";
    // A script's text is not markup. The nonce ends a piece, so it starts the next.
    const tags = text.replace(/^[^]*<\/(script|style)|<!--[^]*?-->/gi, "");
    for (
      const [, slash] of tags.matchAll(/<(\/?)(template|noscript)(?![\w-])/gi)
    ) {
      this.templates += slash ? -1 : 1;
    }
  }
}

/** Static HTML, to be sent as written. */
export function markup(text: string): Markup {
  return new Markup(text);
}

/** No markup at all. */
export const NO_MARKUP: Markup = markup("");
