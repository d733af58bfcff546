/** Misspelt keywords, and the names and values of ARIA and htmx. @module */
// @ts-types="@types/aria-query"
import { aria, type ARIAProperty, roles } from "aria-query";
import type { Diagnostic } from "../../diagnostics/mod.ts";
import { misspeltAttribute, unknownKeyword } from "../../diagnostics/html.ts";
import type { Attribute, Name } from "../../syntax/mod.ts";
import { ELEMENT_ATTRIBUTES, GLOBAL_ATTRIBUTES } from "./attributes.ts";
import { nearest } from "./names.ts";

/** Those of htmx 2 and 4. A test compares this with the list that htmx ships. */
export const HTMX_ATTRIBUTES: readonly string[] =
  `action boost browser-indicator config confirm delete disable disabled-elt
  disinherit encoding ext get head headers history history-elt ignore include
  indicator inherit live method morph-skip morph-skip-children nonce on params
  partial patch pending post preload preserve prompt ptag push-url put query
  replace-url request select select-oob sse status swap swap-oob sync target
  targets trigger validate vals vars ws`.split(/\s+/).map((name) =>
    `hx-${name}`
  );

const ARIA_ATTRIBUTES: string[] = aria.keys();
// ARIA 1.3 has two that the data lacks, and that are close to the abstract `sectionhead`.
const ROLES: string[] = [...roles.keys(), "sectionheader", "sectionfooter"];

/** Whether an attribute of ARIA holds ids, text or a number, and so never `false`. */
export function holdsAriaText(name: string): boolean {
  const type = aria.get(name as ARIAProperty)?.type ?? "";
  return /^(?:id|idlist|string|integer|number)$/.test(type);
}

/** Checks the name of an attribute of ARIA or htmx, and any attribute's keywords. */
export function checkKeywords(
  tag: string,
  { name, value }: Attribute,
  report: (diagnostic: Diagnostic) => void,
): void {
  const lower = name.text.toLowerCase();
  checkFamilyName(tag, name, report);
  // A value with braces or the like is for a template in the browser to fill in.
  if (value?.kind !== "static" || !/^[\w\s/-]+$/.test(value.text)) return;
  const { keywords, isComplete } = keywordsOf(tag, lower);
  for (const { 0: word, index } of value.text.matchAll(/\S+/g)) {
    const guess = nearest(word.toLowerCase(), keywords);
    if (!guess && (!isComplete || keywords.includes(word.toLowerCase()))) {
      continue;
    }
    const start = value.start + value.quote.length + index;
    const span = { start, end: start + word.length };
    report(unknownKeyword(span, lower, word, guess?.toLowerCase(), keywords));
  }
}

/** Checks the name of an attribute of ARIA or htmx. `owner` is its element or component. */
export function checkFamilyName(
  owner: string,
  name: Name,
  report: (diagnostic: Diagnostic) => void,
): void {
  const lower = name.text.toLowerCase();
  const [written] = lower.split(":");
  const family = lower.startsWith("hx-")
    ? HTMX_ATTRIBUTES
    : /^a\w{2,4}-/.test(lower)
    ? ARIA_ATTRIBUTES
    : [];
  const guess = nearest(written, family);
  if (guess) {
    // The span of an argument's name includes any quotes.
    const start = name.start + (name.end - name.start - name.text.length) / 2;
    const span = { start, end: start + written.length };
    report(misspeltAttribute(span, owner, written, guess));
  }
}

/** Browsers gain keywords faster than the data on HTML does, so only ARIA's lists are complete. */
function keywordsOf(
  tag: string,
  name: string,
): { keywords: readonly string[]; isComplete?: true } {
  if (name === "role") return { keywords: ROLES };
  const { type, values = [] } = aria.get(name as ARIAProperty) ?? {};
  if (type === "boolean" || type === "tristate") {
    const mixed = type === "tristate" ? ["mixed"] : [];
    return {
      keywords: ["true", "false", ...mixed, "undefined"],
      isComplete: true,
    };
  }
  if (values.length > 0) {
    return { keywords: values.map(String), isComplete: true };
  }
  const known = ELEMENT_ATTRIBUTES.get(tag)?.get(name) ??
    GLOBAL_ATTRIBUTES.get(name);
  // A frame may have any name, and these lists gain words that are much alike.
  const isOpen = /^(?:target|autocomplete)$/.test(name);
  return { keywords: isOpen ? [] : known?.values ?? [] };
}
