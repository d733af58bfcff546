/** Static HTML. The byte writer encodes it once, when it first meets it. */
export interface Markup {
  readonly text: string;
  /** Its length in UTF-8, or -1 before it is encoded. */
  size: number;
  /** Short markup as UTF-8, eight bytes to a number. */
  words: number[];
  /** Long markup as UTF-8. */
  bytes: Uint8Array | undefined;
}

const NO_WORDS: number[] = [0.5];

/** Static HTML, to be sent as written. */
export function markup(text: string): Markup {
  return {
    text: text.toWellFormed(),
    size: -1,
    words: NO_WORDS,
    bytes: undefined,
  };
}
