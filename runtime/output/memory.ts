/**
 * The WebAssembly that assembles HTML, and the layout of its memory, which all
 * renders share. The memory never grows, so V8 compiles its address into the code.
 *
 * @module
 */
import { encoder, ENTITIES } from "../core/mod.ts";
import { ASSEMBLE_WASM } from "./assemble_wasm.ts";

// Address 0 has eight bytes for each character code: its entity, and the length last.
/** Four ASCII digits for each number below 10,000. assemble.wat has this address too. */
const DIGITS = 512;
/** The operations of the current batch. */
export const OPERATIONS = 40 << 10;
/** The strings of the current batch, as UTF-8. */
export const SCRATCH = 48 << 10;
/** Static markup, as UTF-8. */
export const POOL = 80 << 10;
/** The pool must end below 1 MiB, since an operation has 20 bits for an address. */
export const OUTPUT = 1 << 20;
/** The rest of the memory has room for the largest batch that starts before this. */
export const OUTPUT_END = 3 << 20;

/** The exports of assemble.wat. */
interface Assembler {
  memory: { buffer: ArrayBuffer };
  assemble(
    operation: number,
    lastOperation: number,
    text: number,
    textEnd: number,
    units: number,
    to: number,
  ): number;
}

function load(): Assembler | undefined {
  let assembler;
  try {
    const binary = Uint8Array.from(atob(ASSEMBLE_WASM), (c) => c.charCodeAt(0));
    assembler = new WebAssembly.Instance(new WebAssembly.Module(binary))
      .exports as unknown as Assembler;
  } catch {
    // Workers, and pages with a strict policy, may not compile WebAssembly.
    return undefined;
  }
  const view = new DataView(assembler.memory.buffer);
  ENTITIES.forEach((entity, code) => {
    encoder.encodeInto(entity, new Uint8Array(view.buffer, code * 8));
    view.setUint8(code * 8 + 7, entity.length);
  });
  for (let n = 0; n < 10_000; n++) {
    const tens = n
      ? view.getInt32(DIGITS + (n / 10 | 0) * 4, true) >> 8
      : 0x303030;
    view.setInt32(DIGITS + n * 4, tens | (48 + n % 10) << 24, true);
  }
  return assembler;
}

/** Undefined where WebAssembly is not allowed. */
export const assembler: Assembler | undefined = load();
