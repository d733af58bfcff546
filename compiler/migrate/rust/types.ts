/**
 * As much of a value's type as decides its spelling.
 *
 * @module
 */
import { type Span, textOf } from "../../source/mod.ts";
import { readType } from "./parse_type.ts";
import { Scanner } from "./scanner.ts";
import type { TypeSyntax } from "./syntax.ts";

/** `number` is TypeScript's, which may be whole or not. */
export type Kind =
  | "unknown"
  | "string"
  | "bool"
  | "int"
  | "float"
  | "number"
  | "list"
  | "iterator"
  | "set"
  | "map"
  | "tuple"
  | "option"
  | "result";

/** A kind, and the types of what it holds. */
export interface Type {
  kind: Kind;
  items: readonly Type[];
  /** An integer that is never negative. */
  unsigned?: boolean;
  /** A string that stands for a `char`. */
  char?: boolean;
  /** An iterator that is not an array in TypeScript. */
  lazy?: boolean;
  /** An iterator over something of unknown type, taken to be an array. */
  assumed?: boolean;
}

/** Makes a type. */
export function typeOf(kind: Kind, ...items: Type[]): Type {
  return { kind, items };
}

export const UNKNOWN: Type = typeOf("unknown");
export const STRING: Type = typeOf("string");
export const CHAR: Type = { ...STRING, char: true };
export const BOOL: Type = typeOf("bool");
export const INT: Type = typeOf("int");
export const USIZE: Type = { ...INT, unsigned: true };
export const FLOAT: Type = typeOf("float");

const KINDS: [Kind, RegExp][] = [
  ["string", /^(?:String|str|string)$/],
  ["bool", /^bool(?:ean)?$/],
  ["float", /^f(?:32|64)$/],
  ["number", /^number$/],
  ["list", /^(?:\[\]|Vec|VecDeque|Array|ReadonlyArray)$/],
  ["set", /^(?:Hash|BTree|Readonly)?Set$/],
  ["map", /^(?:Hash|BTree|Readonly)?Map$/],
  ["tuple", /^\(\)$/],
  ["option", /^Option$/],
  ["result", /^Result$/],
];

/** Whether a name is that of one of Rust's number types. */
export function isNumberType(name: string): boolean {
  return /^(?:[iu](?:8|16|32|64|128|size)|f32|f64)$/.test(name);
}

/** Whether a type only says where its one argument is stored. */
function isPointer(name: string): boolean {
  return /^(?:Box|Rc|Arc|Cow)$/.test(name);
}

/** The type at the start of a span, unless it is too intricate to read. */
export function parseType(text: string, span: Span): TypeSyntax | undefined {
  return Scanner.run(text, span, readType);
}

/** A type and all the types inside it. */
export function typesIn(type: TypeSyntax): TypeSyntax[] {
  return [type, ...type.items.flatMap(typesIn)];
}

/** Rust's types that are not among the language's aliases. */
const RENAMED = new Map([
  ["char", "string"],
  ["str", "string"],
  ["i128", "number"],
  ["u128", "number"],
  ["VecDeque", "Vec"],
  ["BTreeMap", "HashMap"],
  ["BTreeSet", "HashSet"],
]);

/** A type in a spelling that compiles. `isRust` says which names are Rust's. */
export function spellType(
  text: string,
  type: TypeSyntax,
  isRust: (name: string) => boolean,
): string {
  const source = textOf(text, type);
  const items = type.items.map((item) => spellType(text, item, isRust));
  if (isPointer(type.name) && isRust(type.name) && items[0]) return items[0];
  const renamed = source !== "&str" && (type.foreign || isRust(type.name)) &&
    RENAMED.get(type.name);
  const isSame = items.every((item, i) =>
    item === textOf(text, type.items[i]!)
  );
  if (!type.foreign && !renamed && isSame) return source;
  if (type.name === "|") return items.join(" | ");
  if (type.name === "()") return `[${items.join(", ")}]`;
  const name = type.name === "[]" ? "Vec" : renamed || type.name;
  return items.length > 0 ? `${name}<${items.join(", ")}>` : name;
}

/** What a written type means, where the author's own are not known. */
export function resolveType(
  { name, items }: TypeSyntax,
  bound?: ReadonlySet<string>,
): Type {
  if (bound?.has(name)) return UNKNOWN;
  const types = items.map((item) => resolveType(item, bound));
  if (name === "|") {
    const isMissing = (i: number) => /^(?:null|undefined)$/.test(items[i].name);
    const type = commonType(types.filter((_, i) => !isMissing(i)));
    return types.some((_, i) => isMissing(i)) ? optionOf(type) : type;
  }
  return isPointer(name) && types[0] ? types[0] : namedType(name, types);
}

/** The type with this name, in either language. */
export function namedType(name: string, items: Type[] = []): Type {
  const kind = KINDS.find(([, names]) => names.test(name))?.[0];
  if (kind) return { kind, items };
  if (isNumberType(name)) return name.startsWith("u") ? USIZE : INT;
  return name === "char" ? CHAR : UNKNOWN;
}

function commonType([first = UNKNOWN, ...rest]: Type[]): Type {
  return rest.every(({ kind }) => kind === first.kind) ? first : UNKNOWN;
}

/** The type of a value that may be missing. */
export function optionOf(type: Type): Type {
  return type.kind === "option" ? type : typeOf("option", type);
}

/** What a loop over the type gives, or what an option or a result holds. */
export function itemOf(type: Type): Type {
  if (type.kind === "map") return typeOf("tuple", ...type.items);
  return type.kind === "string" ? CHAR : type.items[0] ?? UNKNOWN;
}

/** The first of the types that is known. */
export function firstKnown(...types: Type[]): Type {
  return types.find(({ kind }) => kind !== "unknown") ?? UNKNOWN;
}
