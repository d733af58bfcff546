/** The encodings and line ends that a template may be saved with. @module */

/** The size of the largest file that is compiled. */
export const MAX_SOURCE_BYTES: number = 10 * 1024 * 1024;

/** How a file was saved. */
export interface SourceFormat {
  /** Both kinds of UTF-16 have a byte-order mark. */
  encoding: "utf-8" | "utf-8-bom" | "utf-16le" | "utf-16be";
  /** The first line's ending, which is used for every line. */
  lineEnd: "\n" | "\r\n" | "\r";
}

/** The bytes of `text`, saved in the given format. */
export function encodeSource(text: string, format: SourceFormat): Uint8Array {
  const mark = format.encoding === "utf-8" ? "" : "\uFEFF";
  const saved = mark + text.replaceAll("\n", format.lineEnd);
  if (format.encoding.startsWith("utf-8")) {
    return new TextEncoder().encode(saved);
  }
  const view = new DataView(new ArrayBuffer(saved.length * 2));
  for (let i = 0; i < saved.length; i++) {
    view.setUint16(i * 2, saved.charCodeAt(i), format.encoding === "utf-16le");
  }
  return new Uint8Array(view.buffer);
}

/** Turns CRLF and CR into `\n`, the only line end that the parser reads. */
export function normalizeLineEnds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}
