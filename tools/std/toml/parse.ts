/**
 * A stand-in for `@std/toml/parse`. It keeps the real one's faults, so that our
 * tests meet what users meet:
 *
 * - A repeated key wins, and repeated arrays are joined.
 * - A repeated table, or `[a]` after `[a.b]`, is an error at the file's end.
 * - An unexpected character has its position in the message twice.
 * - `\U` takes six digits instead of eight.
 *
 * @module
 */
import { Reader } from "./_reader.ts";
import { isObject, merge, nest, type Table } from "./_tables.ts";
import { readKey, readPair } from "./_values.ts";

interface Section {
  keys: string[];
  isArray: boolean;
  table: Table;
}

export function parse(tomlString: string): Record<string, unknown> {
  const reader = new Reader(tomlString);
  const located = (message: string) => {
    const lines = tomlString.slice(0, reader.at).split("\n");
    const position = `line ${lines.length}, column ${lines.at(-1)!.length}`;
    return new SyntaxError(`Parse error on ${position}: ${message}`);
  };
  try {
    const root = readPairs(reader);
    const sections = [];
    while (reader.peek() === "[") sections.push(readSection(reader));
    for (const section of sections) attach(root, section);
    if (reader.peek() === "") return root;
    throw located(`Unexpected character: "${reader.peek()}"`);
  } catch (error) {
    throw located((error as Error).message);
  }
}

function readPairs(reader: Reader): Table {
  let table: Table = {};
  while (true) {
    reader.skipBlank();
    const pair = readPair(reader);
    if (!pair) return table;
    table = merge(table, pair);
  }
}

function readSection(reader: Reader): Section {
  const isArray = reader.punctuation("[[") || !reader.punctuation("[");
  const [open, close] = isArray ? ["[[", "]]"] : ["[", "]"];
  const keys = readKey(reader);
  if (!keys) throw new SyntaxError(`Invalid token after "${open}"`);
  reader.expectClosing(open, close);
  return { keys, isArray, table: readPairs(reader) };
}

function attach(target: Table, section: Section): void {
  const { keys, keys: [key, ...rest], isArray, table } = section;
  if (!key) {
    throw new Error(
      "Cannot parse the TOML: key length is not a positive number",
    );
  }
  const present = target[key];
  if (present === undefined) {
    Object.assign(target, nest(keys, isArray ? [table] : table));
  } else if (Array.isArray(present)) {
    if (isArray && rest.length === 0) present.push(table);
    else attach(present.at(-1), { ...section, keys: rest });
  } else if (isObject(present)) attach(present, { ...section, keys: rest });
  else throw new Error("Unexpected assign");
}
