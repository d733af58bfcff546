/** Escapes text for HTML, in JavaScript. assemble.wat does the same for UTF-8. @module */

/** The entity for each character code that needs one. */
export const ENTITIES: readonly string[] = Array.from(
  { length: 63 },
  (_, code) =>
    ({ 34: "&quot;", 38: "&amp;", 39: "&#39;", 60: "&lt;", 62: "&gt;" })[
      code
    ] ?? "",
);

const SPECIAL = /["&'<>\ud800-\udfff]/g;

/** Up to this length, a loop finds a special character sooner than a pattern does. */
const SHORT = 10;

function isShortAndPlain(text: string): boolean {
  if (text.length > SHORT) return false;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 63 ? ENTITIES[code]!.length : code >= 0xd800) return false;
  }
  return true;
}

/**
 * Makes `text` safe as an element's text and as a quoted attribute's value.
 * Half a surrogate pair becomes U+FFFD, as it must in UTF-8, so that a string
 * and the bytes of one page always agree.
 */
export function escapeHtml(text: string): string {
  if (isShortAndPlain(text)) return text;
  SPECIAL.lastIndex = 0;
  return SPECIAL.test(text) ? escapeFromMatch(text) : text;
}

function escapeFromMatch(text: string): string {
  let escaped = "";
  let from = 0;
  do {
    const at = SPECIAL.lastIndex - 1;
    const code = text.codePointAt(at)!;
    if (code > 0xffff) SPECIAL.lastIndex++;
    else {
      escaped += text.slice(from, at) + (code < 63 ? ENTITIES[code] : "\ufffd");
      from = at + 1;
    }
  } while (SPECIAL.test(text));
  return escaped + text.slice(from);
}

const NAMED: Readonly<Record<string, string>> = {
  quot: '"',
  amp: "&",
  apos: "'",
  lt: "<",
  gt: ">",
};

/** Undoes `escapeHtml`, and the other usual ways to spell the same characters. */
export function unescapeHtml(html: string): string {
  return html.replace(
    /&(?:(quot|amp|apos|lt|gt)|#(\d{1,3}|x[\da-f]{2}));/g,
    (_, name?: string, code?: string) =>
      name ? NAMED[name]! : String.fromCharCode(Number(`0${code}`)),
  );
}
