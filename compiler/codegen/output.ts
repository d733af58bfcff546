/** Generated code as it is written, with the mappings back to the template. @module */
import type { Role } from "../ir/mod.ts";
import { type Span, spanOf } from "../source/mod.ts";

/**
 * Ties generated code to the source that it came from. A `copy` is the same
 * text on both sides, so every offset in it maps. Any other role covers all
 * that was generated for one construct, and says which that is.
 */
export interface Mapping {
  /** Whether the text was copied, or else the construct that it stands for. */
  role: "copy" | Role;
  /** The place in the template. */
  source: Span;
  /** The place in the generated code. */
  generated: Span;
}

/** Generated code, and the mappings that are recorded as it is written. */
export class Output {
  code = "";
  readonly mappings: Mapping[] = [];
  #indent = "";
  #midLine = false;
  #paragraph = 0;

  constructor(readonly source: string) {}

  /** Writes within the current line, or starts one. */
  write(text: string): this {
    this.code += this.#midLine ? text : this.#indent + text;
    this.#midLine = true;
    return this;
  }

  /** Writes, and ends the line. */
  line(text = ""): this {
    if (text) this.write(text);
    this.code += "\n";
    this.#midLine = false;
    return this;
  }

  /** Ends the line, and indents those that follow. */
  open(text: string): this {
    this.line(text);
    this.#indent += "  ";
    return this;
  }

  /**
   * Opens a scope without indenting it, so that adding a `const` to a template
   * does not change the generated lines after it.
   */
  scope(): this {
    return this.write("{ ");
  }

  /** Ends `count` such scopes. */
  endScopes(count = 1): this {
    return count > 0 ? this.line(Array(count).fill("}").join(" ")) : this;
  }

  /** Starts a line that is no longer indented. */
  close(text: string): this {
    this.#indent = this.#indent.slice(2);
    return this.write(text);
  }

  /** Writes source as it is, and never indents it: that would change literals. */
  copy(span: Span): this {
    return this.map("copy", span, this.source.slice(span.start, span.end));
  }

  /** Writes text, or whatever a function writes, as the code for `span`. */
  map(role: Mapping["role"], span: Span, what: string | (() => void)): this {
    const start = this.write("").code.length;
    if (typeof what === "string") this.write(what);
    else what();
    const generated = { start, end: this.code.length };
    this.mappings.push({ role, source: spanOf(span), generated });
    return this;
  }

  /** Writes items with a separator between them. */
  list<T>(
    items: readonly T[],
    write: (item: T) => void,
    separator = ", ",
  ): this {
    items.forEach((item, i) => {
      if (i > 0) this.write(separator);
      write(item);
    });
    return this;
  }

  /** Leaves a blank line, unless nothing has been written since the last. */
  paragraph(): void {
    if (this.code.length > this.#paragraph) this.line();
    this.#paragraph = this.code.length;
  }

  /** Writes all of another output, as a paragraph of its own. */
  append(other: Output): void {
    if (!other.code) return;
    this.paragraph();
    for (const mapping of shifted(other.mappings, this.code.length)) {
      this.mappings.push(mapping);
    }
    this.code += other.code;
  }
}

/** Mappings for code that has `by` more characters before it. */
export function shifted(mappings: readonly Mapping[], by: number): Mapping[] {
  return mappings.map(({ role, source, generated: { start, end } }) => ({
    role,
    source,
    generated: { start: start + by, end: end + by },
  }));
}

/** A string literal, in whichever quotes need fewer escapes. */
export function quote(text: string): string {
  if (/^[ !#-[\]-~]*$/.test(text)) return `"${text}"`;
  const json = JSON.stringify(text);
  return oneLine(
    text.includes('"') && !text.includes("'")
      ? `'${
        json.slice(1, -1).replace(/\\(["\\])/g, (all, char) =>
          char === '"' ? char : all)
      }'`
      : json,
  );
}

/** Escapes what JavaScript, but not JSON, takes for the end of a line. */
export function oneLine(json: string): string {
  return json.replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");
}
