/** Converts between strings and UTF-8. @module */

/** A stretch of output, as UTF-8 or as a string. */
export type Piece = Uint8Array<ArrayBuffer> | string;

export const encoder: TextEncoder = new TextEncoder();

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export function decode(piece: Uint8Array | string): string {
  return typeof piece === "string" ? piece : decoder.decode(piece);
}

export function encode(piece: Piece): Uint8Array<ArrayBuffer> {
  return typeof piece === "string" ? encoder.encode(piece) : piece;
}

/** Part of a piece. Bytes are not copied. */
export function slice(piece: Piece, from: number, to: number): Piece {
  return typeof piece === "string"
    ? piece.slice(from, to)
    : piece.subarray(from, to);
}

/** The pieces as UTF-8, in memory of their own. */
export function joinBytes(pieces: Piece[]): Uint8Array<ArrayBuffer> {
  const arrays = pieces.map(encode);
  const joined = new Uint8Array(arrays.reduce((n, a) => n + a.length, 0));
  let at = 0;
  for (const array of arrays) {
    joined.set(array, at);
    at += array.length;
  }
  return joined;
}
