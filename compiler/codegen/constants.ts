/**
 * The module's constants: static HTML, and what describes attributes and tags.
 *
 * Generated files are committed, and must merge as their templates do. So a constant
 * is not numbered, but named after the user's code at its place and just before it.
 * An edit then changes the constants and statements beside it, and no others.
 *
 * @module
 */
import type { Lines } from "../ir/mod.ts";
import { hash } from "./hash.ts";
import { Output, quote } from "./output.ts";

export class Constants {
  /** The declarations, in order of use. */
  readonly out: Output = new Output("");
  readonly #uses = new Map<string, number>();

  constructor(readonly prefix: string) {}

  /** Declares a constant for the place that `anchor` describes, and returns its name. */
  declare(anchor: string, value: string): string {
    const stem = `${this.prefix}m${hash(anchor).slice(-5)}`;
    const uses = this.#uses.get(stem) ?? 0;
    this.#uses.set(stem, uses + 1);
    const name = uses > 0 ? `${stem}_${uses + 1}` : stem;
    this.out.line(`const ${name} = ${value};`);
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
