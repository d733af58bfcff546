import { Trusted } from "./code.ts";
import { refuse } from "../core/errors.ts";
import { isHtml, isIterable, isThenable } from "../core/values.ts";

/** Refuses a promise, which an attribute cannot wait for. */
export function refusePromise(name: string, value: unknown): void {
  if (isThenable(value)) {
    refuse(`\`${name}\` cannot wait: put the element inside \`await\``);
  }
}

/** Joins the truthy names of a class list or a record of flags. */
export function classNames(value: unknown): string {
  if (!value || value === true) return "";
  if (typeof value !== "object" || value instanceof Trusted || isHtml(value)) {
    return `${value}`;
  }
  refusePromise("class", value);
  let names = "";
  const items = isIterable(value)
    ? value
    : Object.keys(value).filter((key) => value[key as keyof object]);
  for (const item of items) {
    const name = typeof item === "string" ? item : classNames(item);
    if (name !== "") names = names === "" ? name : names + " " + name;
  }
  return names;
}

// What may hold a `;` without ending the declaration: strings and plain url()s.
// A string that is left open (1) takes all the rest, to keep the search linear.
const SEALED =
  /"(?:\\.|[^"\\\n\r\f])*"|'(?:\\.|[^'\\\n\r\f])*'|(["'])[^]*|url\((?= *["'])|url\([^"'()[\]{}\\*]*\)/gi;

/** Whether a CSS parser would read `value` as one declaration's, and no more. */
function staysInDeclaration(value: string): boolean {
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

/** The declarations of a style object, without those that are empty or unsafe. */
export function declarations(style: object): string {
  const kept: string[] = [];
  for (const [key, value] of Object.entries(style)) {
    refusePromise("style", value);
    if (!value && value !== 0) continue;
    const name = key.startsWith("--")
      ? key
      : key.replace(/[A-Z]/g, "-$&").toLowerCase();
    const safe = value instanceof Trusted || staysInDeclaration(`${value}`);
    if (safe && /^[-\w\x80-\uffff]+$/.test(name)) kept.push(`${name}:${value}`);
  }
  return kept.join(";");
}
