import { ENTITIES } from "./escape.ts";
import type { Markup } from "./markup.ts";
import { allocate, borrow, giveBack, type Scratch } from "./scratch.ts";
import { encoder } from "./utf8.ts";
import { BaseWriter } from "./writer.ts";

/** Longer markup is copied by `set`, whose fixed cost is then worth paying. */
const SHORT_MARKUP = 160;
/** Longer text is encoded by the engine, for the same reason. */
const SHORT_TEXT = 40;
/** Long text is escaped in slices, so the room set aside for it stays small. */
const SLICE = 1 << 14;

// Long text on its way to being escaped. No user's code runs while it is here.
const staged = new Uint8Array(SLICE);
const stagedView = new DataView(staged.buffer);

/**
 * `bytes` as numbers that `setFloat64` turns back into them. None is a NaN,
 * whose bits might change: that takes 0xFF, or 0x7F after a lead byte.
 */
function toWords(bytes: Uint8Array): number[] {
  const view = allocate(bytes.length + 7);
  new Uint8Array(view.buffer).set(bytes);
  const words = [];
  for (let i = 0; i < bytes.length; i += 8) {
    words.push(view.getFloat64(i, true));
  }
  return words;
}

const ENTITY_SIZES = Uint8Array.from(
  { length: 256 },
  (_, code) => ENTITIES[code]?.length ?? 0,
);
const ENTITY_WORDS = Float64Array.from(
  ENTITIES,
  (entity) => toWords(encoder.encode(entity))[0],
);

function encode(markup: Markup): void {
  const bytes = encoder.encode(markup.text);
  markup.size = bytes.length;
  if (bytes.length > SHORT_MARKUP) markup.bytes = bytes;
  else markup.words = toWords(bytes);
}

/** Writes one byte or its entity at `at`, and gives the place after it. */
function putEscaped(view: Scratch, at: number, byte: number): number {
  const size = ENTITY_SIZES[byte];
  if (size === 0) {
    view.setUint8(at, byte);
    return at + 1;
  }
  view.setFloat64(at, ENTITY_WORDS[byte], true);
  return at + size;
}

/** Whether one of four bytes is `"`, `#`, `&`, `'`, `<` or `>`. */
function mayNeedEscape(word: number): boolean {
  // Each mask makes those bytes zero, and only a zero byte borrows from itself.
  const quotes = (word | 0x05050505) ^ 0x27272727;
  const angles = (word | 0x02020202) ^ 0x3e3e3e3e;
  const zeros = ((quotes - 0x01010101) | (angles - 0x01010101)) & ~word;
  return (zeros & 0x80808080) !== 0;
}

/**
 * Writes UTF-8 straight into a borrowed buffer. Words may spill up to seven
 * bytes past the end of the output, where the next write covers them.
 */
export class ByteWriter extends BaseWriter {
  length = 0;
  #view = borrow();
  #limit = this.#view.byteLength - 8;

  #reserve(size: number): Scratch {
    if (this.length + size > this.#limit) this.#grow(size);
    return this.#view;
  }

  #grow(size: number): void {
    const view = allocate(Math.max(this.#limit * 2, this.length + size) + 16);
    new Uint8Array(view.buffer).set(this.peek());
    this.#view = view;
    this.#limit = view.byteLength - 8;
  }

  /** The room for `size` more bytes. */
  #room(size: number): Uint8Array {
    return new Uint8Array(this.#reserve(size).buffer, this.length, size);
  }

  markup(markup: Markup): void {
    if (markup.size < 0) encode(markup);
    const { size, words } = markup;
    if (size > SHORT_MARKUP) this.#room(size).set(markup.bytes!);
    else {
      const view = this.#reserve(size);
      for (let i = 0, at = this.length; i < words.length; i++, at += 8) {
        view.setFloat64(at, words[i], true);
      }
    }
    this.length += size;
  }

  write(html: string): void {
    const { written } = encoder.encodeInto(html, this.#room(html.length * 3));
    this.length += written;
  }

  escape(text: string): void {
    if (text.length > SHORT_TEXT) return this.#escapeLong(text);
    const view = this.#reserve(text.length * 6);
    let at = this.length;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code > 127) return this.#escapeLong(text);
      at = putEscaped(view, at, code);
    }
    this.length = at;
  }

  #escapeLong(text: string): void {
    for (let from = 0; from < text.length;) {
      // One more than can fit, so a pair that the slice cuts is never reached.
      const slice = text.slice(from, from + SLICE + 1);
      const { read, written } = encoder.encodeInto(slice, staged);
      const view = this.#reserve(written * 6);
      let at = this.length;
      let i = 0;
      while (i < written) {
        for (; i + 4 <= written; i += 4, at += 4) {
          const word = stagedView.getInt32(i, true);
          if (mayNeedEscape(word)) break;
          view.setInt32(at, word, true);
        }
        const end = Math.min(i + 4, written);
        while (i < end) at = putEscaped(view, at, staged[i++]);
      }
      this.length = at;
      from += read;
    }
  }

  protected number(value: number): void {
    let rest = value | 0;
    if (rest !== value || rest < 0) return this.escape(`${value}`);
    const view = this.#reserve(10);
    let at = this.length + 1;
    for (let power = 10; power <= rest; power *= 10) at++;
    this.length = at;
    do {
      const tens = (rest / 10) | 0;
      view.setUint8(--at, 48 + rest - tens * 10);
      rest = tens;
    } while (rest > 0);
  }

  /** The output, in memory that the next render overwrites after `release`. */
  peek(): Uint8Array<ArrayBuffer> {
    return new Uint8Array(this.#view.buffer, 0, this.length);
  }

  /** Lets the next render have the buffer. */
  release(): void {
    giveBack(this.#view);
  }

  finish(): Uint8Array<ArrayBuffer> {
    const bytes = this.peek().slice();
    this.release();
    return bytes;
  }
}
