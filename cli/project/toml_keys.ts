/** Finds where each key of a TOML text is written, which `@std/toml` does not tell. @module */
import type { Diagnostic, Span } from "@ruitl/compiler";
import { parse } from "@std/toml/parse";
import { type Token, tokensOf, withoutLongEscapes } from "./toml_tokens.ts";

/** The way to a value: keys of tables and indexes of arrays. */
export type KeyPath = readonly (string | number)[];

/** Where a key and its value are written. A table's value is its header. */
export interface KeySpans {
  key: Span;
  value: Span;
}

/**
 * How a key came to exist. In `[a.b]`, `a` is a parent and `b` is a table. In
 * `[[a]]`, `a` is an array. In `a.b = 1`, `a` is dotted and `b` is a value.
 */
type Kind = "parent" | "table" | "array" | "dotted" | "value";

/** For each way to write a key, what the same key may already be. */
const MAY_FOLLOW: Record<Kind, Kind[]> = {
  parent: ["parent", "table", "array", "dotted"],
  table: ["parent"],
  array: ["array"],
  dotted: ["dotted", "parent"],
  value: [],
};

interface Entry extends KeySpans {
  kind: Kind;
  /** The keys of a table, or the items of an array. */
  children: Map<string | number, Entry>;
}

/** The keys of a TOML text. Reading stops quietly at a syntax error. */
export class TomlKeys {
  /** The first key or table that is defined twice. */
  repeated: Diagnostic | undefined;
  /** The first `[a]` after an `[a.b]`. It is valid, but `@std/toml` refuses it. */
  lateHeader: Diagnostic | undefined;
  #root = entryOf("table", { start: 0, end: 0 });
  #tokens: Token[];
  #at = 0;
  /** The `[[header]]` of the table that is being read, if it has one. */
  #arrayHeader: string | undefined;

  constructor(text: string) {
    this.#tokens = tokensOf(text);
    let table: Entry | undefined = this.#root;
    while (table && this.#skip("\n")) {
      if (this.#sees("[")) table = this.#header(text);
      else if (!this.#pair(table)) break;
    }
  }

  /** Where `path` is written, or else the nearest key above it. */
  find(path: KeyPath): KeySpans {
    let entry = this.#root;
    for (const key of path) {
      const child = entry.children.get(key);
      if (!child) break;
      entry = child;
    }
    return entry;
  }

  #header(text: string): Entry | undefined {
    const { start } = this.#tokens[this.#at++];
    const isArray = this.#take("[");
    const names = this.#names();
    if (!names || !this.#take("]") || isArray && !this.#take("]")) return;
    const header = { start, end: this.#tokens[this.#at - 1].end };
    this.#arrayHeader = undefined;
    const kind = isArray ? "array" : "table";
    const entry = this.#define(this.#root, names, "parent", kind, header);
    if (!isArray) return entry;
    this.#arrayHeader = text.slice(header.start, header.end);
    const item = entryOf("table", entry.key, header);
    entry.children.set(entry.children.size, item);
    return item;
  }

  #pair(table: Entry): boolean {
    const names = this.#names();
    if (!names || !this.#take("=")) return false;
    const value = { start: 0, end: 0 };
    const entry = this.#define(table, names, "dotted", "value", value);
    return this.#value(entry, value);
  }

  /** Reads a value into `entry`, and sets `span` to where it is written. */
  #value(entry: Entry, span: Span): boolean {
    const from = this.#at;
    if (this.#take("[")) {
      while (this.#skip("\n,") && !this.#take("]")) {
        const item = entryOf("value", { start: 0, end: 0 });
        entry.children.set(entry.children.size, item);
        if (!this.#value(item, item.value)) return false;
      }
    } else if (this.#take("{")) {
      while (this.#skip("\n,") && !this.#take("}")) {
        if (!this.#pair(entry)) return false;
      }
    } else {
      // A number or a date may be several tokens. The next key ends it too.
      while (this.#at < this.#tokens.length && !this.#sees("\n,]}=")) {
        if (this.#at > from && this.#sees("=", 1)) break;
        this.#at++;
      }
    }
    if (this.#at === from) return false;
    span.start = this.#tokens[from].start;
    span.end = this.#tokens[this.#at - 1].end;
    return true;
  }

  /** Adds a dotted name under `table`, and returns the entry of its last part. */
  #define(
    table: Entry,
    names: Token[],
    leading: Kind,
    last: Kind,
    value: Span,
  ): Entry {
    for (const name of names) {
      const kind = name === names.at(-1) ? last : leading;
      if (table.kind === "array") {
        table = table.children.get(table.children.size - 1) ?? table;
      }
      const key = keyOf(name);
      const present = table.children.get(key);
      const entry = present ?? entryOf(kind, name, value);
      if (present && !MAY_FOLLOW[kind].includes(present.kind)) {
        this.repeated ??= repeatedKey(name, present.key, this.#arrayHeader);
      } else if (present && kind === "table") {
        this.lateHeader ??= lateHeader(value, present.value);
        present.kind = kind;
      }
      table.children.set(key, entry);
      table = entry;
    }
    return table;
  }

  #names(): Token[] | undefined {
    const names = [];
    do {
      const name = this.#tokens[this.#at++];
      if (!name || !/^[\w"'-]/.test(name.text)) return undefined;
      names.push(name);
    } while (this.#take("."));
    return names;
  }

  /** Whether the next token, or one further `ahead`, is one of `marks`. */
  #sees(marks: string, ahead = 0): boolean {
    const token = this.#tokens[this.#at + ahead];
    return token !== undefined && marks.includes(token.text);
  }

  #take(marks: string): boolean {
    return this.#sees(marks) && ++this.#at > 0;
  }

  /** Skips any number of `marks`, and tells whether a token is left. */
  #skip(marks: string): boolean {
    while (this.#take(marks));
    return this.#at < this.#tokens.length;
  }
}

function entryOf(kind: Kind, key: Span, value: Span = key): Entry {
  return { kind, key, value, children: new Map() };
}

/** `a`, `'a'` and `"\u0061"` are the same key. */
function keyOf({ text }: Token): string {
  if (!/^["']/.test(text)) return text;
  try {
    return String(parse(withoutLongEscapes(`key = ${text}`)).key);
  } catch {
    return text;
  }
}

function repeatedKey(name: Token, first: Span, header?: string): Diagnostic {
  return {
    severity: "error",
    code: "invalid-toml",
    message: `\`${keyOf(name)}\` is defined twice`,
    span: { start: name.start, end: name.end },
    labels: [{ span: first, text: "it is first defined here" }],
    help: header
      ? `if another entry starts here, put \`${header}\` above it`
      : "keep one of the two, or merge them",
  };
}

function lateHeader(span: Span, inner: Span): Diagnostic {
  return {
    severity: "error",
    code: "invalid-toml",
    message: "a table must come before the tables inside it",
    span,
    labels: [{ span: inner, text: "this one is inside it" }],
    help: "move it up, with its keys",
  };
}
