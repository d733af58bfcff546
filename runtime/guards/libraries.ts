/**
 * Tells harmless strings from code, in the attributes that a library may run.
 * These take plain strings, unlike handlers, so only a dangerous one is refused.
 *
 * @module
 */
import type { AttributeKind } from "../core/mod.ts";

/** A name, a chain of fields or a number: it can call and change nothing. */
const INERT_EXPRESSION = /^[-!]?[\w$.]*$/;

/**
 * A hyperscript program starts with one of these words, after any comments. A
 * bare path, such as `js/app.js`, can call and assign nothing.
 */
const HYPERSCRIPT =
  /^(?!\w+([./-]\w+)*$)[\s(]*((on|def|init|set|js|behavior|install|worker|socket|eventsource|when|bind|live|always)\W|\/\*|(--|\/\/).*[\n\r])/;

/** The keys of htmx's options that only say where and how to swap. */
const SWAP_KEY =
  "(swap|target|select|selectOOB|push|replace|transition|settle|scroll|show|ignoreTitle|focusScroll|strip)";

/** Such a key with a bare value, in which a colon starts no key: `show:window:top`. */
const SWAP_OPTION = RegExp(
  `(?<![^\\s,])${SWAP_KEY}:[^\\s,"'{}]+(?![^\\s,])`,
  "g",
);

/** Any other key. */
const OTHER_OPTION = RegExp(
  `(?<![\\w.-])(?!${SWAP_KEY}['"]?\\s*:)[\\w.-]+['"]?\\s*:`,
);

/** Whether a library could run `text`, as the value of an attribute of this kind. */
export function mayRun(kind: AttributeKind, text: string): boolean {
  if (kind === "expression") return !INERT_EXPRESSION.test(text);
  if (kind === "hyperscript") return HYPERSCRIPT.test(text);
  // htmx reads modifiers as JSON, so an escape can spell a filter's `[`.
  if (kind === "trigger") return /[[\\]/.test(text);
  return /[^\w\s#.:,>/?{}'"-]|__|constructor/.test(text) ||
    OTHER_OPTION.test(text.replace(SWAP_OPTION, ""));
}
