/**
 * The one block of memory that all renders write in, and the escaping of UTF-8
 * within it. It never moves or grows, so V8 compiles its address into the code.
 *
 * From the start: eight bytes for each character code (its entity, with the
 * length last), the stage, the tape, and room for one write past its end.
 */
import { ENTITIES } from "../core/escape.ts";
import { ESCAPE_WASM } from "./escape_wasm.ts";
import { encoder } from "../core/utf8.ts";

/** Where text is encoded on its way to the tape. No user's code runs meanwhile. */
export const STAGE = 1 << 11;
export const STAGE_SIZE = 1 << 14;
export const TAPE_START = 1 << 15;
export const TAPE_END = 1 << 21;
/** The same as in escape.wat. The system backs only the pages that are used. */
const SIZE = 35 << 16;

/** Copies UTF-8 to `to` with entities, and gives the place after the copy. */
type Escape = (from: number, end: number, to: number) => number;

function loadWasm() {
  try {
    const binary = Uint8Array.from(atob(ESCAPE_WASM), (c) => c.charCodeAt(0));
    return new WebAssembly.Instance(new WebAssembly.Module(binary))
      .exports as unknown as {
        memory: { buffer: ArrayBuffer };
        escape: Escape;
      };
  } catch {
    // Workers, and pages with a strict policy, may not compile WebAssembly.
    return undefined;
  }
}

const wasm = loadWasm();

export const memory: ArrayBuffer = wasm?.memory.buffer ?? new ArrayBuffer(SIZE);

export const stage: Uint8Array<ArrayBuffer> = new Uint8Array(
  memory,
  STAGE,
  STAGE_SIZE,
);

const view = new DataView(memory);

ENTITIES.forEach((entity, code) => {
  encoder.encodeInto(entity, new Uint8Array(memory, code * 8));
  view.setUint8(code * 8 + 7, entity.length);
});

/** Whether one of four bytes is `"`, `#`, `&`, `'`, `<` or `>`. */
function mayNeedEscape(word: number): boolean {
  // Each mask makes those bytes zero, and only a zero byte borrows from itself.
  const quotes = (word | 0x05050505) ^ 0x27272727;
  const angles = (word | 0x02020202) ^ 0x3e3e3e3e;
  const zeros = ((quotes - 0x01010101) | (angles - 0x01010101)) & ~word;
  return (zeros & 0x80808080) !== 0;
}

/** What escape.wat does, four bytes at a time. */
export function escapeInScript(from: number, end: number, to: number): number {
  while (from < end) {
    const word = view.getInt32(from, true);
    view.setInt32(to, word, true);
    const plain = from + 4 <= end && !mayNeedEscape(word) ? 4 : 1;
    const entity = (word & 255) * 8;
    const size = view.getUint8(entity + 7);
    if (size) view.setFloat64(to, view.getFloat64(entity, true), true);
    from += plain;
    to += size || plain;
  }
  return to;
}

export const escapeBytes: Escape = wasm?.escape ?? escapeInScript;
