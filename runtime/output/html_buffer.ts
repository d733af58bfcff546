import { decode } from "../core/mod.ts";

/**
 * UTF-8 that `renderInto` appends to. Clear it and use it again, and a long run
 * of renders allocates nothing for its output.
 *
 * @example
 * ```ts
 * import { html, HtmlBuffer } from "@ruitl/runtime";
 *
 * const buffer = new HtmlBuffer();
 * for (const n of [1, 2]) html`<li>${n}</li>`.renderInto(buffer);
 * buffer.toString(); // <li>1</li><li>2</li>
 * buffer.clear();
 * ```
 */
export class HtmlBuffer {
  #bytes: Uint8Array<ArrayBuffer>;
  #length = 0;

  /** Sets aside `capacity` bytes. The buffer grows when it needs more. */
  constructor(capacity = 1024) {
    this.#bytes = new Uint8Array(capacity);
  }

  /** How many bytes it holds. */
  get length(): number {
    return this.#length;
  }

  /** Adds bytes at the end. */
  append(bytes: Uint8Array): void {
    const length = this.#length + bytes.length;
    if (length > this.#bytes.length) {
      const grown = new Uint8Array(Math.max(length, this.#bytes.length * 2));
      grown.set(this.bytes());
      this.#bytes = grown;
    }
    this.#bytes.set(bytes, this.#length);
    this.#length = length;
  }

  /** A view of the content, not a copy: it is overwritten after `clear`. */
  bytes(): Uint8Array<ArrayBuffer> {
    return this.#bytes.subarray(0, this.#length);
  }

  /** Empties the buffer and keeps its memory. */
  clear(): void {
    this.#length = 0;
  }

  /** The content as text. */
  toString(): string {
    return decode(this.bytes());
  }
}
