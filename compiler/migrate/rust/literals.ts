/** Rust's string and number literals, and their TypeScript spellings. @module */
import { atom, type Ts } from "./output.ts";
import { CHAR, FLOAT, INT, namedType, STRING, type Type } from "./types.ts";

const ESCAPE =
  /\\(?:u\{([\da-f_]+)\}|u([\da-f]{4})|x([\da-f]{2})|(\n\s*)|(.))/gis;
const ESCAPED: Record<string, string> = { n: "\n", r: "\r", t: "\t", 0: "\0" };
const SUFFIX = /_*([iu](?:8|16|32|64|128|size)|f32|f64)$/;

/** The text that a string literal stands for. */
export function stringValue(raw: string): string {
  if (raw.startsWith("r")) {
    return raw.slice(raw.indexOf('"') + 1, raw.lastIndexOf('"'));
  }
  return raw.slice(1, -1).replace(ESCAPE, (all, braced, u, x, gap, letter) => {
    if (gap) return "";
    if (letter) return ESCAPED[letter] ?? letter;
    const point = parseInt((braced ?? u ?? x).replaceAll("_", ""), 16);
    return point <= 0x10ffff ? String.fromCodePoint(point) : all;
  });
}

/** Whether only Rust would accept a string literal. */
export function isRustString(raw: string): boolean {
  return raw.startsWith("r") || raw.replace(/\\[^]/g, "").includes("\n");
}

/** Whether a string literal could be a Rust `char`. */
export function isChar(raw: string): boolean {
  return raw.startsWith("'") && [...stringValue(raw)].length === 1;
}

/** A string literal, spelled as before where TypeScript reads it alike. */
export function translateString(raw: string): Ts {
  if (!/^r|\n|\\0\d|\\u\{\w*_/.test(raw)) {
    return atom(raw, isChar(raw) ? CHAR : STRING);
  }
  return quote(stringValue(raw));
}

/** A string literal for this text. */
export function quote(value: string): Ts {
  return atom(`"${escape(value).replaceAll('"', '\\"')}"`, STRING);
}

/** A string made of text and values, in its plainest spelling. */
export function template(given: readonly (string | Ts)[]): Ts {
  const pieces = given.flatMap((it) =>
    typeof it === "string" ? it : it.pieces ?? it
  );
  const [first] = pieces;
  if (pieces.every((piece) => typeof piece === "string")) {
    return quote(pieces.join(""));
  }
  if (
    pieces.length === 1 && typeof first === "object" &&
    first.type.kind === "string"
  ) return first;
  let text = "";
  let literal = "";
  for (const piece of pieces) {
    if (typeof piece === "string") literal += piece;
    else {
      text += `${escapeTemplate(literal)}\${${(piece.bare ?? piece).text}}`;
      literal = "";
    }
  }
  return { ...atom(`\`${text}${escapeTemplate(literal)}\``, STRING), pieces };
}

function escapeTemplate(value: string): string {
  return escape(value).replace(/`|\$(?=\{)/g, "\\$&");
}

/** Escapes backslashes, and the characters that a reader could not see. */
function escape(value: string): string {
  return value.replace(/[\\\p{Cc}\p{Cf}\p{Cs}]|[^\S ]/gu, (character) => {
    const short = JSON.stringify(character).slice(1, -1);
    if (short !== character) return short;
    return `\\u{${character.codePointAt(0)!.toString(16)}}`;
  });
}

function suffixOf(raw: string): RegExpExecArray | null {
  const suffix = SUFFIX.exec(raw);
  // In `0x1f32`, every character is a digit.
  return /^0x/i.test(raw) && suffix?.[1]?.startsWith("f") ? null : suffix;
}

/** Whether only Rust would accept a number literal. */
export function isRustNumber(raw: string): boolean {
  return suffixOf(raw) !== null || /^0[\d_]|__|_$/.test(raw);
}

/** A number literal as TypeScript spells it, and its type. */
export function readNumber(raw: string): { text: string; type: Type } {
  const suffix = suffixOf(raw);
  const digits = raw.slice(0, suffix?.index);
  const whole = /^0[xob]/i.test(digits) || !/[.e]/i.test(digits);
  const type = suffix ? namedType(suffix[1]!) : whole ? INT : FLOAT;
  if (!isRustNumber(raw)) return { text: raw, type };
  const text = digits.replaceAll("_", "").replace(/^0+(?=\d)/, "");
  return { text: whole && type.kind === "float" ? `${text}.0` : text, type };
}
