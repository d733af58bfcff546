/** Generated code as it is written, with the mappings back to the template. @module */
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

/** The constructs that have a mapping of their own. */
export type Role =
  /** A component's name in its props type, or a respelled path, name or type. */
  | "name"
  /** The argument for `{value}`, `{!raw}`, an attribute, or `ruitl:content`. */
  | "value"
  | "raw"
  | "attribute"
  | "content"
  | "spread"
  /** The value of `ruitl:tag`, and the key of `ruitl:once` or `ruitl:head`. */
  | "tag"
  | "directive"
  /** The name of the function around a boolean attribute's value. */
  | "on-off"
  /** The props object of a call; the source is the component's name. */
  | "call"
  /** The `children` that a call's body becomes; the source is its `{`. */
  | "body"
  /** The parameters of a slot, in their parentheses. */
  | "parameters"
  /** The proof that a `match` has every case; the source is its subject. */
  | "unmatched"
  /** The test or the binding for a pattern of `match` or `if let`. */
  | "pattern"
  /** A whole statement or declaration, for errors that nothing nearer claims. */
  | "statement";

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

  /** Writes items with `, ` between them. */
  list<T>(items: readonly T[], write: (item: T) => void): this {
    items.forEach((item, i) => {
      if (i > 0) this.write(", ");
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
