import type { Piece } from "./writer.ts";

export const encoder: TextEncoder = new TextEncoder();

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export function toText(piece: Piece): string {
  return typeof piece === "string" ? piece : decoder.decode(piece);
}

/** The pieces as UTF-8, in memory of their own. */
export function joinBytes(pieces: Piece[]): Uint8Array<ArrayBuffer> {
  const arrays = pieces.map((piece) =>
    typeof piece === "string" ? encoder.encode(piece) : piece
  );
  const joined = new Uint8Array(arrays.reduce((n, a) => n + a.length, 0));
  let at = 0;
  for (const array of arrays) {
    joined.set(array, at);
    at += array.length;
  }
  return joined;
}
