/** A stretch of output: what a writer wrote, or the runtime's own markup. */
export type Piece = Uint8Array<ArrayBuffer> | string;

export const encoder: TextEncoder = new TextEncoder();

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export function decode(bytes: Uint8Array): string {
  return decoder.decode(bytes);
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
