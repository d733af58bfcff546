/** Turns a file's bytes into the text that the parser reads. @module */
import {
  badEncoding,
  type Diagnostic,
  fileTooLarge,
} from "./diagnostics/mod.ts";
import {
  encodeSource,
  MAX_SOURCE_BYTES,
  normalizeLineEnds,
  type SourceFormat,
} from "./source/mod.ts";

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
