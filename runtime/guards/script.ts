/** `js` and `json`, which put values into code. @module */
import { type AttributeKind, refuse } from "../core/mod.ts";
import { guard } from "./attribute.ts";
import { Code, Trusted } from "./code.ts";
import { asScript, dialectOf, joinParts, type Parts } from "./dialects.ts";
import { HOLE, holesAreValues, templateText } from "./js_holes.ts";

/** Code that remembers its values. A page without `js` or `json` does not import this. */
class Script extends Code {
  readonly #parts: Parts;

  constructor(parts: Parts, text: string) {
    super(text);
    this.#parts = parts;
  }

  static partsOf(script: Script): Parts {
    return script.#parts;
  }

  inAttribute(name: string, kind: AttributeKind): string {
    const isScript = kind === "code" || kind === "expression";
    const dialect = dialectOf(name, this.#parts[0]!, isScript);
    const code = dialect ? joinParts(this.#parts, dialect) : `${this}`;
    const takesCode = isScript ||
      /^(htmx|trigger|options|hyperscript)$/.test(kind);
    return takesCode ? code : guard(name, kind, code);
  }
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
  return new Script(["", text, ""], text);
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
  const [first = "", ...texts] = scripts.get(strings) ?? readScript(strings);
  const parts = [first];
  for (const [index, after] of texts.entries()) {
    const [start = "", ...rest] = partsOf(values[index]);
    const before = parts.pop()!;
    const isDecrement = before.endsWith("-") && (start || rest[0])?.[0] === "-";
    parts.push(before + (isDecrement ? " " : "") + start);
    for (const part of rest) parts.push(part);
    parts.push(parts.pop() + after);
  }
  return new Script(parts, joinParts(parts, asScript));
}

function partsOf(value: unknown): Parts {
  if (value instanceof Trusted) return [`${value}`];
  return Script.partsOf(
    value instanceof Script ? value : json(value) as Script,
  );
}
