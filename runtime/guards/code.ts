/** Values for the places that run code: `js`, `json` and `trusted`. @module */
import { describe, refuse } from "../core/mod.ts";
import { HOLE, holesAreValues, templateText } from "./js_holes.ts";

/** JavaScript or JSON that is safe to run, made by `js` or `json`. */
export class Code {
  readonly #text: string;
  readonly #isJson: boolean;

  /** @internal */
  constructor(text: string, isJson: boolean) {
    this.#text = text;
    this.#isJson = isJson;
  }

  /**
   * The code as an expression. In JavaScript, unlike JSON, a `"__proto__"` key
   * would set the prototype.
   *
   * @internal
   */
  static script(code: Code): string {
    return code.#isJson
      ? code.#text.replace(/(?<=[{,])"__proto__"(?=:)/g, "[$&]")
      : code.#text;
  }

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

/**
 * Writes `data` as JSON, for a handler, an Alpine attribute or a `<script>`.
 * `undefined` becomes `null`.
 *
 * @example
 * ```ts
 * import { html, json } from "@ruitl/runtime";
 *
 * html`<div x-data=${json({ open: false })}></div>`;
 * ```
 */
export function json(data: unknown): Code {
  // A script inside `<svg>` has its entities decoded, hence the `&`.
  const text = (JSON.stringify(data) ?? "null").replace(
    /[<\u2028\u2029]|&(?=[#\w])/g,
    (char) => "\\u" + char.charCodeAt(0).toString(16).padStart(4, "0"),
  );
  return new Code(text, true);
}

const scripts = new WeakMap<TemplateStringsArray, string[]>();

function readScript(strings: TemplateStringsArray): string[] {
  // The raw text keeps `\n` and `\d` as they were typed.
  const source = templateText(
    strings,
    (raw) => raw.replace(/\\(`|\$(?=\{))|\\[^]/g, (all, char) => char ?? all),
  );
  if (!holesAreValues(source)) {
    refuse(
      "js`…` has a ${…} inside a string, comment or regular expression, or " +
        'leaves one open. Values bring their own quotes: js`go("/u/" + ${id})`',
    );
  }
  // A last line's comment must not swallow the code that this is put into.
  const parts = source.replace(/(^|\s)\/\/.*$/, "$&\n").split(HOLE);
  scripts.set(strings, parts);
  return parts;
}

/**
 * JavaScript with values in it. Each value is written as JSON, unless it comes
 * from `js` or `trusted`. A `${…}` inside a string, a comment or a regular
 * expression throws, since JSON is not safe there.
 *
 * @example
 * ```ts
 * import { js } from "@ruitl/runtime";
 *
 * String(js`save(${7}, ${"tea"})`); // save(7, "tea")
 * ```
 */
export function js(strings: TemplateStringsArray, ...values: unknown[]): Code {
  const parts = scripts.get(strings) ?? readScript(strings);
  const text = parts.reduce((before, after, index) => {
    const value = values[index - 1];
    const script = value instanceof Trusted
      ? `${value}`
      : Code.script(value instanceof Code ? value : json(value));
    const gap = script[0] === "-" && before.endsWith("-") ? " " : "";
    return before + gap + script + after;
  });
  return new Code(text, false);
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
