/**
 * The module's constants: static HTML, and what describes attributes and tags.
 *
 * Generated files are committed, and must merge as their templates do. So each use
 * has a declaration of its own, named after its value, and no line depends on what
 * else is in the file. Equal values repeat a name, which is why they are `var`s.
 *
 * @module
 */
import type { Lines } from "../ir/mod.ts";
import { hash } from "./hash.ts";
import { Output, quote } from "./output.ts";

export class Constants {
  /** The declarations, in order of use. */
  readonly out: Output = new Output("");
  readonly #values = new Map<string, string>();

  constructor(readonly prefix: string) {}

  /** Declares a constant, and returns its name. */
  declare(value: string): string {
    const digest = hash(value);
    const short = digest.slice(-6);
    const isTaken = (this.#values.get(short) ?? value) !== value;
    if (!isTaken) this.#values.set(short, value);
    const name = `${this.prefix}m${isTaken ? digest : short}`;
    this.out.line(`var ${name} = ${value};`);
    return name;
  }
}

/** Static HTML as a literal, whose lines follow the template's. */
export function htmlLiteral(lines: Lines): string {
  if (lines.length < 2) return quote(lines[0] ?? "");
  return `\`\\\n${lines.map(escapeLine).join("\\\n")}\``;
}

function escapeLine(html: string): string {
  // A `$` at the end of a line could meet a `{` at the start of the next.
  return html.replace(
    /[\\`]|\$(?=\{|$)|[\p{Cc}\p{Cs}\u2028\u2029]/gu,
    (char) =>
      char === "\n"
        ? "\\n"
        : /[\\`$]/.test(char)
        ? `\\${char}`
        : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** JSON-like data as a literal on one line. */
export function dataLiteral(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) return `[${value.map(dataLiteral).join(", ")}]`;
  if (typeof value !== "object" || value === null) return String(value);
  const fields = Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .map(([key, field]) =>
      `${/^[a-z]+$/i.test(key) ? key : quote(key)}: ${dataLiteral(field)}`
    );
  return fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}";
}
