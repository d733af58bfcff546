/** The values that places which run code take, and the guards of those places. @module */
import { type AttributeKind, describe, refuse } from "../core/mod.ts";

/** JavaScript or JSON that is safe to run, made by `js` or `json`. */
export abstract class Code {
  readonly #text: string;

  /** @internal */
  constructor(text: string) {
    this.#text = text;
  }

  /**
   * The code as the value of an attribute, spelt for the library that reads it.
   *
   * @internal
   */
  abstract inAttribute(name: string, kind: AttributeKind): string;

  /** The code's text. */
  toString(): string {
    return this.#text;
  }
}

/** A string that no guard looks at, made by `trusted`. */
export class Trusted {
  readonly #text: string;

  /** @internal */
  constructor(text: string) {
    this.#text = text;
  }

  /** The string. */
  toString(): string {
    return this.#text;
  }
}

/**
 * Turns off the guard for one value. It is still escaped as an attribute. Never
 * pass it text that a user wrote.
 *
 * @example
 * ```ts
 * import { html, trusted } from "@ruitl/runtime";
 *
 * html`<a href=${trusted("javascript:print()")}>Print</a>`;
 * ```
 */
export function trusted(text: string): Trusted {
  return new Trusted(`${text}`);
}

/** The text of a value for a place that is run. Refuses a plain string. */
export function codeText(place: string, value: unknown): string {
  if (value instanceof Code || value instanceof Trusted || value === "") {
    return `${value}`;
  }
  refuse(
    `${place} is code, so it cannot take ${describe(value)}. ` +
      "Use js`save(${id})`, json(data), or trusted(text) for text of your own",
  );
}

/** The body of a `<script>` or `<style>`, spelled so that it cannot end it. */
export function elementCode(tag: string, value: unknown): string {
  // After `<!--<script`, a browser would overlook the real end tag.
  const text = codeText(`<${tag}>`, value ?? "");
  return tag === "style"
    ? text.replace(/<(?=\/style)/gi, "<\\")
    : text.replace(/<(?=\/script|!--)/gi, "\\u003c");
}
