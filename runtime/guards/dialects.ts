/**
 * Spells the values of `js` and `json` for the library that will read them.
 *
 * JSON is enough for a JavaScript parser. But htmx 4 and Datastar first split
 * and rewrite an attribute with regular expressions, which do not skip strings,
 * and hyperscript has escapes of its own. So each character that a library looks
 * for is written as an escape that the library's language decodes.
 *
 * @module
 */
import { describe, libraryOf, refuse } from "../core/mod.ts";

/** The author's code at even indices, and the JSON of a value at odd ones. */
export type Parts = readonly string[];

/** Spells the JSON of one value. `before` is the author's code just before it. */
export type Dialect = (json: string, before: string) => string;

/** The whole code, with its values spelt in `dialect`. */
export function joinParts(parts: Parts, dialect: Dialect): string {
  return parts
    .map((part, i) => i % 2 ? dialect(part, parts[i - 1]!) : part)
    .join("");
}

const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/g;
const PROTO_KEY = /(?<=[{,])"__proto__"(?=:)/g;

/** In JavaScript, unlike JSON, a `"__proto__"` key would set the prototype. */
export function asScript(json: string): string {
  return json.replace(PROTO_KEY, "[$&]");
}

/** Escapes the characters of `special` in the strings of `json`, as `\uXXXX` or `\xXX`. */
function escapeStrings(json: string, special: RegExp, form: "u" | "x"): string {
  const escape = (char: string) =>
    `\\${form}` +
    char.charCodeAt(0).toString(16).padStart(form === "u" ? 4 : 2, "0");
  return json.replace(
    STRING,
    (string) => `"${JSON.parse(string).replace(special, escape)}"`,
  );
}

// Each set has what no string may hold as it is: quotes, backslashes and controls.
// Datastar's own delimiters are emoji, so surrogates are escaped there too.
// deno-lint-ignore no-control-regex
const DATASTAR = /[\0-\x1f"\\\ud800-\udfff;$@]/g;
// deno-lint-ignore no-control-regex
const HTMX = /[\0-\x1f"\\\ud800-\udfff\u2028\u2029';,()<>[\]]/g;
// deno-lint-ignore no-control-regex
const HYPERSCRIPT = /[\0-\x1f"\\'`$>\]}]/g;

function refuseValue(json: string, place: string): never {
  refuse(`${describe(JSON.parse(json))} cannot be written ${place}`);
}

/** hyperscript has `\xXX` but no `\uXXXX`, and no sign in a positive exponent. */
function hyperscript(json: string): string {
  if (json.match(PROTO_KEY)) {
    refuseValue(json, "in hyperscript: it has a __proto__ key");
  }
  return escapeStrings(json, HYPERSCRIPT, "x").replace(
    /"[^"]*"|e\+/g,
    (found) => found === "e+" ? "e" : found,
  );
}

/** A value among htmx 4's options, as in `target:"#list"`, where nothing can be escaped. */
function htmxOption(json: string): string {
  const value: unknown = JSON.parse(json);
  const isString = typeof value === "string";
  if (isString ? value.includes('"') : /^[[{]/.test(json)) {
    refuseValue(
      json,
      "as an option of htmx, which has no escapes: use json({ … })",
    );
  }
  return isString ? `"${value}"` : json;
}

/** A value in htmx's list of events, or in `hx-on="event -> code"`. */
function htmxEvents(json: string, before: string): string {
  // A modifier's selector is not code, so htmx would not decode its escapes.
  const isSelector = /\s(from|target|root):$/.test(before) &&
    !/[\\;]|->/.test(json) && !(json.includes("[") && /[,']/.test(json));
  if (json[0] === '"' && isSelector) return json;
  if (json[0] === '"') return escapeStrings(json, HTMX, "u");
  if (/^(-?[\d.]+|true|false)$/.test(json)) return json;
  // htmx 4 ends a filter at a list's `]`, and htmx 2 takes `null` for a variable.
  return `JSON.parse(${htmxEvents(JSON.stringify(json), "")})`;
}

/**
 * The dialect of the attribute `name`, for code whose author began it with
 * `start`. `isScript` says that the attribute is run as JavaScript, and never
 * parsed as JSON. Undefined where the code's own text will do.
 */
export function dialectOf(
  name: string,
  start: string,
  isScript: boolean,
): Dialect | undefined {
  const library = libraryOf(name);
  if (name === "_" || library === "hyperscript") {
    // Unless it is a program, `data-script` may hold JSON for something else.
    return isScript || start ? hyperscript : undefined;
  }
  if (library === "datastar") {
    return (json) => {
      const escaped = escapeStrings(json, DATASTAR, "u");
      return isScript || start ? asScript(escaped) : escaped;
    };
  }
  const htmx = /^(?:data-)?hx-(on$|trigger|preload|boost|status|config)/i
    .exec(name)?.[1];
  if (!htmx) return isScript ? asScript : undefined;
  if (/^[otp]/i.test(htmx)) return htmxEvents;
  // Options that start with a brace are parsed as JSON.
  return /^[^{]/.test(start) ? htmxOption : (json) => json;
}
