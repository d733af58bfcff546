import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { badEncoding, fileTooLarge } from "../diagnostics/syntax.ts";

/** The size of the largest file that is compiled. */
export const MAX_SOURCE_BYTES: number = 10 * 1024 * 1024;

/** How a file was saved. */
export interface SourceFormat {
  /** Both kinds of UTF-16 have a byte-order mark. */
  encoding: "utf-8" | "utf-8-bom" | "utf-16le" | "utf-16be";
  /** That of its first line. */
  lineEnd: "\n" | "\r\n" | "\r";
}

/** A file's text, with `\n` line ends and no byte-order mark. */
export interface DecodedSource extends SourceFormat {
  /** The source, with `\n` line ends. */
  text: string;
  /** With an error, `text` is good only for showing that error. */
  error?: Diagnostic;
}

/** Decodes UTF-8, or UTF-16 that has a byte-order mark. */
export function decodeSource(bytes: Uint8Array): DecodedSource {
  const encoding = encodingOf(bytes);
  if (bytes.length > MAX_SOURCE_BYTES) {
    const error = fileTooLarge({ start: 0, end: 0 });
    return { text: "", encoding, lineEnd: "\n", error };
  }
  const label = encoding === "utf-8-bom" ? "utf-8" : encoding;
  const raw = new TextDecoder(label).decode(bytes);
  const lineEnd = (/\r\n?|\n/.exec(raw)?.[0] ?? "\n") as "\n" | "\r\n" | "\r";
  const source = { text: normalizeLineEnds(raw), encoding, lineEnd };
  const bad = firstBadCharacter(raw, bytes, source);
  if (bad === undefined) return source;
  const start = normalizeLineEnds(raw.slice(0, bad)).length;
  return { ...source, error: badEncoding({ start, end: start + 1 }) };
}

/** The inverse of {@linkcode decodeSource}. */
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

/** Turns CRLF and CR into `\n`, which is all that the parser knows. */
export function normalizeLineEnds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

function encodingOf([a, b, c]: Uint8Array): SourceFormat["encoding"] {
  if (a === 0xff && b === 0xfe) return "utf-16le";
  if (a === 0xfe && b === 0xff) return "utf-16be";
  return a === 0xef && b === 0xbb && c === 0xbf ? "utf-8-bom" : "utf-8";
}

function firstBadCharacter(
  raw: string,
  bytes: Uint8Array,
  { encoding }: SourceFormat,
): number | undefined {
  // UTF-16 with no mark, and UTF-32, decode without complaint but hold NULs.
  const nul = raw.indexOf("\0");
  if (nul !== -1) return nul;
  if (!raw.includes("\uFFFD")) return;
  // A U+FFFD that the author wrote encodes back to the same bytes.
  const again = encodeSource(raw, { encoding, lineEnd: "\n" });
  const differs = again.findIndex((byte, i) => byte !== bytes[i]);
  if (differs === -1) return;
  const label = encoding === "utf-8-bom" ? "utf-8" : encoding;
  return new TextDecoder(label)
    .decode(again.subarray(0, differs), { stream: true }).length;
}
