/**
 * The UTF-8 that is being written. All renders share one tape: each notes where
 * it starts, and cuts off what it wrote. That is safe because writing never
 * waits, so a render inside another ends before the outer one goes on.
 *
 * A write may scribble past its end, where the next one covers it. In the hot
 * ones, `| 0` spares V8 a check for overflow.
 */
import { ENTITIES } from "../core/escape.ts";
import type { Markup } from "./markup.ts";
import * as layout from "./memory.ts";
import { encoder, joinBytes } from "../core/utf8.ts";

// V8 folds a module's own constants into its code, but not imported ones.
const { escapeBytes, memory, stage, STAGE, STAGE_SIZE, TAPE_END, TAPE_START } =
  layout;
const bytes = new Uint8Array(memory);
const view = new DataView(memory);

/** Longer text is encoded by the engine, whose fixed cost is then worth paying. */
const SHORT_TEXT = 72;

/** 1 for each code unit that is its own UTF-8, and needs no entity. */
const PLAIN = new Uint8Array(1 << 16);
for (let code = 0; code < 128; code++) PLAIN[code] = +!ENTITIES[code];

const head = {
  /**
   * Where in the memory the next byte goes. Deno's `encodeInto` counts in
   * floats: without `| 0`, one would make V8 store this and every size as one,
   * which halves the speed of every write.
   */
  at: TAPE_START,
  /** How many bytes are in {@linkcode spilled}. */
  before: 0,
};

/** The start of the tape, once it has outgrown the memory. */
const spilled: Uint8Array<ArrayBuffer>[] = [];

function spill(piece: Uint8Array<ArrayBuffer>): void {
  spilled.push(piece);
  head.before += piece.length;
}

function rewind(): number {
  spill(bytes.slice(TAPE_START, head.at));
  return head.at = TAPE_START;
}

/** A place with room after it for a full stage of entities. */
function room(): number {
  return head.at > TAPE_END ? rewind() : head.at;
}

/** The length of the tape. */
export function position(): number {
  return head.before + head.at - TAPE_START;
}

/**
 * Takes off all that follows `start`. The result may be a view of the memory,
 * which is good only until the next write.
 */
export function cut(start: number): Uint8Array<ArrayBuffer> {
  if (start < head.before) return cutSpilled(start);
  const end = head.at;
  head.at = TAPE_START + start - head.before;
  return new Uint8Array(memory, head.at, end - head.at);
}

/** The same, in memory of its own. */
export function cutCopy(start: number): Uint8Array<ArrayBuffer> {
  return start < head.before ? cutSpilled(start) : new Uint8Array(cut(start));
}

function cutSpilled(start: number): Uint8Array<ArrayBuffer> {
  const pieces = [cut(head.before)];
  while (head.before > start) {
    const piece = spilled.pop()!;
    head.before -= piece.length;
    const kept = Math.max(start - head.before, 0);
    if (kept) spill(piece.subarray(0, kept));
    pieces.push(piece.subarray(kept));
  }
  return joinBytes(pieces.reverse());
}

// Small enough for V8 to inline into every template.
export function putMarkup(markup: Markup): void {
  const { at } = head;
  if (markup.size > 8 || at > TAPE_END) return putWords(markup);
  view.setFloat64(at, markup.first, true);
  head.at = (at + markup.size) | 0;
}

function putWords({ size, first, rest, bytes }: Markup): void {
  if (bytes) return putBytes(bytes);
  let at = room();
  head.at = at + size;
  view.setFloat64(at, first, true);
  for (let i = 0; i < rest.length; i += 2, at += 16) {
    view.setFloat64(at + 8, rest[i]!, true);
    view.setFloat64(at + 16, rest[i + 1]!, true);
  }
}

function putBytes(long: Uint8Array<ArrayBuffer>): void {
  if (head.at + long.length > TAPE_END) {
    rewind();
    spill(long);
  } else {
    bytes.set(long, head.at);
    head.at += long.length;
  }
}

/** Writes `text`, escaped. */
export function putText(text: string): void {
  const { length } = text;
  if (length > SHORT_TEXT) return putString(text, true);
  const at = room();
  let i = 0;
  for (; i < length - 3; i += 4) {
    const a = text.charCodeAt(i);
    const b = text.charCodeAt(i + 1);
    const c = text.charCodeAt(i + 2);
    const d = text.charCodeAt(i + 3);
    if (!(PLAIN[a]! & PLAIN[b]! & PLAIN[c]! & PLAIN[d]!)) {
      return putString(text, true);
    }
    view.setInt32((at + i) | 0, a | b << 8 | c << 16 | d << 24, true);
  }
  for (; i < length; i++) {
    const code = text.charCodeAt(i);
    if (!PLAIN[code]) return putString(text, true);
    bytes[(at + i) | 0] = code;
  }
  head.at = at + length;
}

/** Writes a string of any length. Half a surrogate pair becomes U+FFFD. */
export function putString(text: string, escapes: boolean): void {
  for (;;) {
    // One more than can fit, so a pair that the slice cuts is never reached.
    const slice = text.length > STAGE_SIZE
      ? text.slice(0, STAGE_SIZE + 1)
      : text;
    const { read, written } = encoder.encodeInto(slice, stage);
    const at = room();
    if (escapes) head.at = escapeBytes(STAGE, STAGE + written, at);
    else {
      bytes.copyWithin(at, STAGE, STAGE + written);
      head.at = (at + written) | 0;
    }
    if (read === text.length) return;
    text = text.slice(read);
  }
}

/** The four digits of each number below 10,000, with leading zeros. */
const DIGITS = new Int32Array(10_000);
for (let n = 0; n < DIGITS.length; n++) {
  DIGITS[n] = (n ? DIGITS[n / 10 | 0]! >> 8 : 0x303030) | (48 + n % 10) << 24;
}

export function putNumber(value: number): void {
  const whole = value | 0;
  if (whole !== value || whole < 0) return putText(`${value}`);
  if (whole < 10_000) {
    putDigits(whole, +(whole < 10) + +(whole < 100) + +(whole < 1000));
  } else {
    putNumber(whole / 10_000 | 0);
    putDigits(whole % 10_000, 0);
  }
}

function putDigits(group: number, skipped: number): void {
  const at = room();
  view.setInt32(at, DIGITS[group]! >> skipped * 8, true);
  head.at = at + 4 - skipped;
}
