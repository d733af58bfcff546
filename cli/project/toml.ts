import type { Span } from "@ruitl/compiler";
import { parse } from "@std/toml/parse";
import { displayPath } from "../fs/paths.ts";
import { plainError, UserError } from "../report/diagnostic.ts";

/** The way to a value: keys of tables and indexes of arrays. */
export type KeyPath = readonly (string | number)[];

/** Where a key and its value are written. */
export interface KeyPlace {
  key: Span;
  value: Span;
}

/** Parses TOML. Throws a {@linkcode UserError} of one line, with the place. */
export function parseToml(text: string, path: string): Record<string, unknown> {
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const [, line, column, reason = error.message] =
      /^Parse error on line (\d+), column (\d+): (.*)/.exec(error.message) ??
        [];
    const place = line ? `:${line}:${Number(column) + 1}` : "";
    const message = `${displayPath(path)}${place} is not valid TOML: ${reason}`;
    throw new UserError(plainError("invalid-toml", message, { path }));
  }
}

const STRING = String
  .raw`"""(?:\\[^]|[^\\])*?"{3,5}|'''[^]*?'{3,5}|"(?:\\.|[^"\\])*"|'[^']*'`;
const TOKEN = new RegExp(String.raw`#.*|${STRING}|[\w+:-]+|\S|\n`, "g");

interface Token extends Span {
  text: string;
}

/**
 * Finds keys in valid TOML, since its parser keeps no positions. What lies
 * inside an inline table or an array has the place of the key that holds it.
 */
export function keyFinder(text: string): (path: KeyPath) => KeyPlace {
  const places = new Map<string, KeyPlace>();
  const lengths = new Map<string, number>();
  let table: KeyPath = [];
  for (const tokens of statementsOf(text)) {
    const isHeader = tokens[0].text === "[";
    const equals = tokens.findIndex((token) => token.text === "=");
    const names = (isHeader ? tokens : tokens.slice(0, equals))
      .filter((token) => !"[].".includes(token.text));
    const value = {
      start: tokens[equals + 1].start,
      end: tokens[tokens.length - 1].end,
    };
    let path = isHeader ? [] : table;
    for (const name of names) {
      path = [...path, name.text.replace(/^["']|["']$/g, "")];
      const id = JSON.stringify(path);
      const place = { key: { start: name.start, end: name.end }, value };
      if (!places.has(id)) places.set(id, place);
      if (isHeader && tokens[1].text === "[" && name === names.at(-1)) {
        const index = lengths.get(id) ?? 0;
        lengths.set(id, index + 1);
        places.set(JSON.stringify([...path, index]), place);
      }
      const length = lengths.get(id);
      if (length) path = [...path, length - 1];
    }
    if (isHeader) table = path;
  }

  return function find(path): KeyPlace {
    const top = { start: 0, end: 0 };
    if (path.length === 0) return { key: top, value: top };
    return places.get(JSON.stringify(path)) ?? find(path.slice(0, -1));
  };
}

/** The tokens of each header and of each `key = value`, comments left out. */
function* statementsOf(text: string): Generator<Token[]> {
  let tokens: Token[] = [];
  let depth = 0;
  for (const { 0: word, index } of `${text}\n`.matchAll(TOKEN)) {
    if (word === "[" || word === "{") depth++;
    if (word === "]" || word === "}") depth--;
    if (word !== "\n" && !word.startsWith("#")) {
      tokens.push({ text: word, start: index, end: index + word.length });
    } else if (depth === 0 && tokens.length > 0) {
      yield tokens;
      tokens = [];
    }
  }
}
