/**
 * What the compiler knows of HTML's elements, by lower-case name. The facts
 * that the runtime needs as well are in `@ruitl/runtime/tables`.
 *
 * @module
 */

import { isVoidElement } from "@ruitl/runtime/tables";

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** The start tags at which a browser ends an open `p`. */
const ENDS_PARAGRAPH =
  `address article aside blockquote center dd details dialog dir div dl dt
  fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li
  main menu nav ol p pre search section summary table ul`;

/** Elements that start a new line. A line break beside their tags is dropped. */
export const BLOCK_LEVEL: ReadonlySet<string> = words(
  `${ENDS_PARAGRAPH} body br caption col colgroup head html legend optgroup
  option tbody td tfoot th thead tr`,
);

/** Elements that take no room in a line of text. */
export const INVISIBLE: ReadonlySet<string> = words(
  "base link meta script style title",
);

/** Elements whose content is not markup, and is sent as written. */
export const RAW_TEXT: ReadonlySet<string> = words("script style");

/** An element, as far as the rules for its name go. XML has none of those rules. */
interface Named {
  name: { text: string };
  xml: boolean;
}

/** Whether an element has no content and no end tag. */
export function isVoid({ name, xml }: Named): boolean {
  return !xml && isVoidElement(name.text);
}

/** Whether an element's content is not markup. */
export function isRawText({ name, xml }: Named): boolean {
  return !xml && RAW_TEXT.has(name.text.toLowerCase());
}

/** Elements that hold text and values, but no elements. */
export const TEXT_ONLY: ReadonlySet<string> = words("textarea title");

/** Elements that keep their white space. A browser drops their first line break. */
export const PREFORMATTED: ReadonlySet<string> = words("pre textarea");

/** Elements that may hold a code sample, which must not be read as template syntax. */
export const SAMPLE: ReadonlySet<string> = words("code pre textarea");

const SECTIONS = "tbody tfoot thead";

/** Elements whose end tag may be omitted, and the start tags that end each. */
export const ENDED_BY: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries({
    body: "",
    caption: `col colgroup tr ${SECTIONS}`,
    colgroup: `colgroup tr ${SECTIONS}`,
    dd: "dd dt",
    dt: "dd dt",
    head: "body",
    html: "",
    li: "li",
    optgroup: "optgroup hr",
    option: "option optgroup hr",
    p: ENDS_PARAGRAPH,
    rp: "rp rt",
    rt: "rp rt",
    tbody: SECTIONS,
    td: `td th tr ${SECTIONS}`,
    tfoot: SECTIONS,
    th: `td th tr ${SECTIONS}`,
    thead: SECTIONS,
    tr: `tr ${SECTIONS}`,
  }).map(([name, enders]) => [name, words(enders)]),
);

/** The elements with an end tag that most pages use, by which a misspelt name is told. */
export const COMMON_ELEMENTS: ReadonlySet<string> = new Set([
  ...BLOCK_LEVEL,
  ...INVISIBLE,
  ...words(
    `a abbr audio b button canvas cite code del em i iframe ins kbd label mark
    output picture progress q s select small span strong sub sup svg template
    textarea time u video`,
  ),
]);
