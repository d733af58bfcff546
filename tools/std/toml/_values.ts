/** Reads TOML's keys and values. Each function gives undefined if none is next. @module */
import type { Reader } from "./_reader.ts";
import { merge, nest, type Table } from "./_tables.ts";

const ESCAPES = new Map(
  [...'btnfr"\\'].map((letter, at) => [letter, '\b\t\n\f\r"\\'[at]]),
);

const toNumber = (text: string) => Number(text.replaceAll("_", ""));

/** In the order in which they are tried. */
const SCALARS: [RegExp, (text: string) => unknown][] = [
  [/(?:true|false)\b/y, (text) => text === "true"],
  [/[+-]?(?:inf|nan)\b/y, (text) => Number(text.replace("inf", "Infinity"))],
  [/\d{4}-\d\d-\d\d[ \dTZ.:+-]*\b/y, toDate],
  [/\d\d:\d\d:\d\d(?:\.\d+)?\b/y, String],
  [/0(?:b[01]+(?:_[01]+)*|o[0-7]+(?:_[0-7]+)*)\b/y, toNumber],
  [/0x[\da-f]+(?:_[\da-f]+)*\b/iy, toNumber],
  [
    /[+-]?(?:0|[1-9]\d*(?:_\d+)*)(?:\.\d+(?:_\d+)*)?(?:e[+-]?\d+(?:_\d+)*)?\b/iy,
    toNumber,
  ],
];

export function readKey(reader: Reader): string[] | undefined {
  const keys = readList(reader, ".", () => {
    reader.skipSpaces();
    return reader.take(/[\w-]+/y) ?? readString(reader, ['"', "'"]);
  });
  return keys.length > 0 ? keys : undefined;
}

export function readPair(reader: Reader): Table | undefined {
  const start = reader.at;
  const keys = readKey(reader);
  if (!keys) return undefined;
  if (!reader.punctuation("=")) {
    throw new SyntaxError('key/value pair doesn\'t have "="');
  }
  const value = readValue(reader);
  if (value !== undefined) return nest(keys, value);
  const end = `${reader.text}\n`.indexOf("\n", reader.at);
  const line = reader.text.slice(start, end);
  throw new SyntaxError(`Cannot parse value on line '${line}'`);
}

function readList<T>(
  reader: Reader,
  separator: string,
  readItem: (reader: Reader) => T | undefined,
): T[] {
  const items: T[] = [];
  do {
    const item = readItem(reader);
    if (item !== undefined) items.push(item);
    else if (items.length === 0) break;
    else throw new SyntaxError(`Invalid token after "${separator}"`);
  } while (reader.punctuation(separator));
  return items;
}

function readValue(reader: Reader): unknown {
  reader.skipSpaces();
  const string = readString(reader, ['"""', "'''", '"', "'"]);
  if (string !== undefined) return string;
  for (const [pattern, convert] of SCALARS) {
    const text = reader.take(pattern);
    if (text !== undefined) return convert(text);
  }
  return reader.takeWord("[") ? readArray(reader) : readInlineTable(reader);
}

function readArray(reader: Reader): unknown[] {
  const items = [];
  do {
    reader.skipBlank();
    const item = readValue(reader);
    if (item === undefined) break;
    items.push(item);
    reader.skipSpaces();
  } while (reader.takeWord(","));
  reader.skipBlank();
  if (reader.takeWord("]")) return items;
  throw new SyntaxError("Array is not closed");
}

function readInlineTable(reader: Reader): Table | undefined {
  reader.skipBlank();
  if (reader.take(/[^]\}/y)) return Object.create(null);
  if (!reader.punctuation("{")) return undefined;
  const pairs = readList(reader, ",", readPair);
  reader.expectClosing("{", "}");
  return pairs.reduce(merge, Object.create(null));
}

function readString(reader: Reader, quotes: string[]): string | undefined {
  const quote = quotes.find((it) => reader.takeWord(it));
  if (!quote) return undefined;
  const isLong = quote.length === 3;
  if (isLong) reader.take(/\r?\n/y);
  let text = "";
  while (!reader.takeWord(quote)) {
    if (reader.peek() === "") {
      const kind = isLong ? "Multi" : "Single";
      throw new SyntaxError(`${kind}-line string is not closed:\n${text}`);
    }
    if (!isLong && reader.peek() === "\n") {
      throw new SyntaxError("Single-line string cannot contain EOL");
    }
    if (quote[0] === "'" || !reader.takeWord("\\")) text += reader.take(/[^]/y);
    else if (!isLong || !reader.take(/\r?\n(?:[ \t]|\r?\n)*/y)) {
      text += readEscape(reader);
    }
  }
  return isLong && reader.takeWord(quote[0]!) ? text + quote[0] : text;
}

function readEscape(reader: Reader): string {
  const letter = reader.peek();
  const digits = letter === "u" ? 4 : letter === "U" ? 6 : 0;
  const hex = reader.text.slice(reader.at + 1, reader.at + 1 + digits);
  const character = digits > 0
    ? String.fromCodePoint(parseInt(`0x${hex}`, 16))
    : ESCAPES.get(letter);
  if (!character) throw new SyntaxError(`Invalid escape sequence: \\${letter}`);
  reader.at += 1 + digits;
  return character;
}

function toDate(text: string): Date {
  const date = new Date(text.trim());
  const [year, month, day] = text.slice(0, 10).split("-");
  // `Date` would carry 30 February over into March.
  const overflows = month === "02" &&
    new Date(`${year}-02-${day}`).getUTCMonth() !== 1;
  if (!isNaN(date.getTime()) && !overflows) return date;
  throw new SyntaxError(`Invalid date string "${[text, year, month, day]}"`);
}
