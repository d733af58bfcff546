/** Turns class lists and style objects into the text of an attribute. @module */
import { Trusted } from "./code.ts";
import {
  cssProperty,
  isHtml,
  isIterable,
  isThenable,
  refuse,
} from "../core/mod.ts";

/** Refuses a promise, which an attribute cannot wait for. */
export function refusePromise(name: string, value: unknown): void {
  if (isThenable(value)) {
    refuse(`\`${name}\` cannot wait: put the element inside \`await\``);
  }
}

/**
 * The text that `class={value}` would print: the truthy names of a list or a record.
 *
 * @example
 * ```ts
 * import { classNames } from "@ruitl/runtime";
 *
 * classNames(["button", { wide: true, busy: false }]); // "button wide"
 * ```
 */
export function classNames(value: unknown): string {
  if (typeof value === "string") return value;
  if (!value || value === true) return "";
  let names = "";
  if (Array.isArray(value)) {
    for (let i = 0; i < value.length; i++) {
      names = joinNames(names, classNames(value[i]));
    }
  } else if (
    typeof value !== "object" || value instanceof Trusted || isHtml(value)
  ) {
    return `${value}`;
  } else if (isIterable(value)) return classNames([...value]);
  else {
    refusePromise("class", value);
    for (const name of Object.keys(value)) {
      if (value[name as keyof object]) names = joinNames(names, name);
    }
  }
  return names;
}

/** Two lists of class names as one. Either may be empty. */
export function joinNames(first: string, second: string): string {
  return !first.length ? second : !second.length ? first : first + " " + second;
}

// What may hold a `;` without ending the declaration: strings and plain url()s.
// A string that is left open (1) takes all the rest, to keep the search linear.
const SEALED =
  /"(?:\\.|[^"\\\n\r\f])*"|'(?:\\.|[^'\\\n\r\f])*'|(["'])[^]*|url\((?= *["'])|url\([^"'()[\]{}\\*]*\)/gi;

/** For a value such as `50%`, a loop is quicker than a pattern. */
function isShortAndPlain(value: string): boolean {
  if (value.length > 8) return false;
  for (let i = 0; i < value.length; i++) {
    const code = value.charCodeAt(i);
    const isLetter = code > 96 && code < 123;
    if (!isLetter && !(code > 47 && code < 58) && code !== 37 && code !== 46) {
      return false;
    }
  }
  return true;
}

/** Whether a CSS parser would read `value` as one declaration's, and no more. */
function staysInDeclaration(value: string): boolean {
  if (isShortAndPlain(value) || !/[;{}"'\\/()[\]]/.test(value)) return true;
  const rest = value.replace(
    SEALED,
    (all, open) => open ?? (all.endsWith("(") ? "(" : "_"),
  );
  if (/[;{}"'\\]|\/\*|url\(/i.test(rest)) return false;
  // A bracket left open would swallow the declarations that follow.
  const open: string[] = [];
  for (const char of rest.replace(/[^()[\]]/g, "")) {
    if (char === "(" || char === "[") open.push(char === "(" ? ")" : "]");
    else if (open.pop() !== char) return false;
  }
  return !open.length;
}

/** The CSS property for a key, with its colon. Empty if the key is not a name. */
function propertyName(key: string): string {
  const name = cssProperty(key);
  return /^[-\w\x80-\uffff]+$/.test(name) ? name + ":" : "";
}

/** A declaration's value, as a number or as text. Falsy if there is none, or it is unsafe. */
export function cssValue(value: unknown): string | number {
  if (!value) return value === 0 ? "0" : "";
  if (typeof value === "number") return value;
  if (typeof value === "object") refusePromise("style", value);
  const text = `${value}`;
  return value instanceof Trusted || staysInDeclaration(text) ? text : "";
}

/** Adds a declaration to `css`, unless its value is empty or unsafe. `name` ends in a colon. */
export function declare(css: string, name: string, value: unknown): string {
  const text = cssValue(value);
  return !text ? css : css ? css + ";" + name + text : name + text;
}

/** The declarations of a style object, or of a list of objects and strings. */
export function declarations(style: unknown): string {
  if (Array.isArray(style)) {
    return style.map((item) => declarations(item).replace(/;\s*$/, "")).filter(
      Boolean,
    ).join(";");
  }
  if (!style || style === true) return "";
  if (typeof style === "string" || style instanceof Trusted) return `${style}`;
  refusePromise("style", style);
  let css = "";
  for (const [key, value] of Object.entries(style)) {
    const name = propertyName(key);
    if (name) css = declare(css, name, value);
  }
  return css;
}
