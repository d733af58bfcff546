/** Splits TOML into tokens. The text need not be valid. @module */
import type { Span } from "@ruitl/compiler";

/** A string, a bare word, a line break or a punctuation mark. */
export interface Token extends Span {
  text: string;
}

const STRING = String
  .raw`"""(?:\\[^]|[^\\])*?"{3,5}|'''[^]*?'{3,5}|"(?:\\.|[^"\\\n])*"|'[^'\n]*'`;
const TOKEN = new RegExp(String.raw`#[^\n]*|${STRING}|[\w+:-]+|\S|\n`, "g");

/** The tokens of a text, without its comments. */
export function tokensOf(text: string): Token[] {
  return [...text.matchAll(TOKEN)]
    .filter(([word]) => !word.startsWith("#"))
    .map(({ 0: text, index }) => ({
      text,
      start: index,
      end: index + text.length,
    }));
}

/**
 * Rewrites each `\U0001F600` in a form that `@std/toml` reads correctly. Spaces
 * after the string keep the rest of the line in its columns.
 */
export function withoutLongEscapes(text: string): string {
  if (!text.includes("\\U")) return text;
  return text.replace(TOKEN, (token) => {
    if (!token.startsWith('"')) return token;
    return token.replace(/\\U([\da-fA-F]{8})?|\\./g, (escape, hex?: string) => {
      if (!escape.startsWith("\\U")) return escape;
      const code = parseInt(hex ?? "", 16);
      if (code <= 0xFFFF) return `\\u${hex!.slice(4)}`;
      // Without its digits, the parser refuses the escape where it stands.
      return code <= 0x10FFFF ? String.fromCodePoint(code) : `\\U?${hex ?? ""}`;
    }).padEnd(token.length);
  });
}
