/**
 * Collects the output of a render, as UTF-8 or as a string.
 *
 * Reading a string from JavaScript, or calling the engine to encode it, costs
 * more than all else that a page does. So UTF-8 is made in batches. A write adds
 * an operation to a list, and its string to the batch's text. A flush encodes
 * that text in one call, and assemble.wat escapes it and joins it to the markup.
 *
 * An operation is two integers. The first is static markup: its address in the
 * pool, then 11 bits of size. The second is the value that follows: a number or
 * the length of a string, then 3 bits of flags.
 *
 * All renders share one memory. That is safe because writing never waits, so a
 * render inside another ends before the outer one goes on.
 *
 * @module
 */
import {
  encoder,
  escapeHtml,
  joinBytes,
  type Markup,
  NO_MARKUP,
  type Piece,
} from "../core/mod.ts";
import {
  assembler,
  OPERATIONS,
  OUTPUT,
  OUTPUT_END,
  POOL,
  SCRATCH,
} from "./memory.ts";

const assemble = assembler?.assemble;
const memory = assembler?.memory.buffer ?? new ArrayBuffer(0);
const bytes = new Uint8Array(memory);
const scratch = bytes.subarray(SCRATCH, POOL - 32);
const words = new Int32Array(memory);

/** A flag: a closing quote follows the value. */
export const QUOTED = 1;
/** A flag: the string is HTML, and is not escaped. */
export const RAW = 2;
const NUMBER = 4;

const MAX_POOLED_SIZE = 0x7ff;
const FIRST_OPERATION = OPERATIONS / 4;
const LAST_OPERATION = FIRST_OPERATION + 511 * 2;
/** A batch is flushed once its text has this many code units. */
const BATCH_UNITS = 6000;
/** A longer string ends its batch, which spares finding where its UTF-8 ends. */
const LONG_STRING = 160;
/** A string is cut into pieces of this length, so that a batch fits the scratch space. */
const MAX_UNITS = 4000;

const shared = {
  /** The address of the next byte of output. */
  at: OUTPUT,
  /** How many bytes of output are in {@linkcode spilled}. */
  spilledSize: 0,
  /** Stands for the pool's present content. A full pool is replaced by an empty one. */
  pool: {},
  poolEnd: POOL,
  /** The buffer whose operations are in the list. */
  active: undefined as OutputBuffer | undefined,
};

/** The start of the output, once it has outgrown the memory. */
const spilled: Uint8Array<ArrayBuffer>[] = [];

function spill(piece: Uint8Array<ArrayBuffer>): void {
  spilled.push(piece);
  shared.spilledSize += piece.length;
}

function spillMemory(): void {
  spill(bytes.slice(OUTPUT, shared.at));
  shared.at = OUTPUT;
}

function position(): number {
  return shared.spilledSize + shared.at - OUTPUT;
}

/** Removes the output after `start`. Unless it `copies`, the result may be a view of the memory. */
function takeFrom(start: number, copies: boolean): Uint8Array<ArrayBuffer> {
  if (start >= shared.spilledSize) {
    const end = shared.at;
    shared.at = OUTPUT + start - shared.spilledSize;
    return copies
      ? bytes.slice(shared.at, end)
      : new Uint8Array(memory, shared.at, end - shared.at);
  }
  const pieces = [takeFrom(shared.spilledSize, false)];
  while (shared.spilledSize > start) {
    const piece = spilled.pop()!;
    shared.spilledSize -= piece.length;
    const kept = Math.max(start - shared.spilledSize, 0);
    if (kept) spill(piece.subarray(0, kept));
    pieces.push(piece.subarray(kept));
  }
  return joinBytes(pieces.reverse());
}

/** The output of one render. It must be ended with `take` or `borrow`. */
export class OutputBuffer {
  /** How many `template` elements are open. */
  templates = 0;
  /** Whether the output is a string, and not UTF-8. */
  readonly #isString: boolean;
  /** The strings of the batch, or all the output if that is a string. */
  #text = "";
  /** 1 if that string still needs a closing quote, which then joins the next markup. */
  #quoted = 0;
  /** The index in `words` of the next operation. */
  #next = FIRST_OPERATION;
  /** The pool that operations may point into. For a string, one that holds no markup. */
  #pool: object = this;
  #start = 0;
  #outer: OutputBuffer | undefined;

  /** Without WebAssembly, the output is always a string. */
  constructor(prefersString: boolean) {
    this.#isString = prefersString || !assemble;
    if (this.#isString) return;
    this.#outer = shared.active;
    if (this.#outer) this.#outer.#flush();
    shared.active = this;
    this.#pool = shared.pool;
    this.#start = position();
  }

  /** The length so far: in bytes, or for a string, in code units. */
  get length(): number {
    if (this.#isString) return this.#text.length + this.#quoted;
    this.#flush();
    return position() - this.#start;
  }

  /** Ends the buffer, and returns the output. The next render may overwrite it. */
  borrow(): Piece {
    return this.#end(false);
  }

  /** Ends the buffer, and returns the output in memory of its own. */
  take(): Piece {
    return this.#end(true);
  }

  #end(copies: boolean): Piece {
    if (this.#isString) return this.#quoted ? this.#text + '"' : this.#text;
    this.#flush();
    shared.active = this.#outer;
    if (this.#outer) this.#outer.#pool = shared.pool;
    return takeFrom(this.#start, copies);
  }

  // V8 inlines only so much bytecode into a component. So `put` and `putString` do
  // the usual case themselves, in as little as they can, and call for all else.

  /** Writes static markup. */
  put(markup: Markup): void {
    const next = this.#next;
    if (markup.pool !== this.#pool || next > LAST_OPERATION) {
      return this.#putRare(markup);
    }
    words[next] = markup.pooled;
    words[next + 1] = 0;
    this.#next = next + 2;
  }

  #putRare(markup: Markup): void {
    if (this.#isString === true) this.#append(markup, 0);
    else this.#push(markup, 0);
  }

  /** Writes static markup, then a string. Half a surrogate pair becomes U+FFFD. */
  putString(markup: Markup, text: string, flags: number): void {
    const next = this.#next;
    const { length } = text;
    if (
      markup.pool !== this.#pool || next > LAST_OPERATION ||
      length > LONG_STRING
    ) {
      return this.#putOther(markup, text, flags);
    }
    words[next] = markup.pooled;
    words[next + 1] = length << 3 | flags;
    this.#next = next + 2;
    if ((this.#text += text).length > BATCH_UNITS) this.#flush();
  }

  /** Writes static markup, then a number. */
  putNumber(markup: Markup, value: number, flags: number): void {
    if (this.#isString === false && value >>> 0 === value && value < 1e8) {
      this.#push(markup, value << 3 | NUMBER | flags);
    } else this.#putOther(markup, `${value}`, flags | NUMBER);
  }

  #putOther(markup: Markup, text: string, flags: number): void {
    if (!this.#isString) {
      return flags & NUMBER
        ? this.putString(markup, text, flags & QUOTED)
        : this.#putLong(markup, text, flags);
    }
    this.#append(markup, flags);
    this.#text += flags & NUMBER
      ? text
      : flags & RAW
      ? text.toWellFormed()
      : escapeHtml(text);
  }

  #append(markup: Markup, flags: number): void {
    this.templates += markup.templates;
    this.#text += this.#quoted ? markup.afterQuote : markup.text;
    this.#quoted = flags & QUOTED;
  }

  #push(markup: Markup, value: number): void {
    let { pooled } = markup;
    if (markup.pool !== shared.pool || this.#next > LAST_OPERATION) {
      pooled = this.#prepare(markup);
    }
    const next = this.#next;
    words[next] = pooled;
    words[next + 1 | 0] = value;
    this.#next = next + 2 | 0;
  }

  #putLong(markup: Markup, text: string, flags: number): void {
    if (text.length <= MAX_UNITS) {
      this.#push(markup, text.length << 3 | flags);
      this.#text += text;
      return this.#flush();
    }
    for (let from = 0; from < text.length; markup = NO_MARKUP) {
      let to = from + MAX_UNITS;
      if (text.codePointAt(to - 1)! > 0xffff) to--;
      this.#putLong(markup, text.slice(from, from = to), flags & RAW);
    }
    this.#push(markup, flags);
  }

  /** Makes room for an operation, and pools its markup or else writes that at once. */
  #prepare(markup: Markup): number {
    if (this.#next > LAST_OPERATION) this.#flush();
    if (markup.pool === shared.pool) return markup.pooled;
    this.templates += markup.templates;
    const encoded = markup.encoded ?? encoder.encode(markup.text);
    const size = encoded.length;
    // Markup that opens or closes a `template` stays out, so that it is counted here.
    if (size > MAX_POOLED_SIZE || markup.templates) {
      markup.encoded = encoded;
      this.#flush();
      if (shared.at + size <= OUTPUT_END) {
        bytes.set(encoded, shared.at);
        shared.at += size;
      } else {
        spillMemory();
        spill(encoded);
      }
      return 0;
    }
    if (shared.poolEnd + size > OUTPUT) {
      this.#flush();
      this.#pool = shared.pool = {};
      shared.poolEnd = POOL;
    }
    bytes.set(encoded, shared.poolEnd);
    markup.pooled = shared.poolEnd << 11 | size;
    markup.pool = shared.pool;
    shared.poolEnd += size;
    return markup.pooled;
  }

  #flush(): void {
    if (this.#next === FIRST_OPERATION) return;
    const text = this.#text;
    // Deno counts in floats. Without `| 0`, V8 would store every address as one.
    const size = text ? encoder.encodeInto(text, scratch).written | 0 : 0;
    if (shared.at > OUTPUT_END) spillMemory();
    shared.at = assemble!(
      OPERATIONS,
      this.#next * 4,
      SCRATCH,
      SCRATCH + size,
      text.length,
      shared.at,
    );
    this.#next = FIRST_OPERATION;
    this.#text = "";
  }
}
