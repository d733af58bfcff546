/** Escapes text for HTML, in JavaScript. assemble.wat does the same for UTF-8. @module */

/** The entity for each character code that needs one. */
export const ENTITIES: readonly string[] = Array.from(
  { length: 63 },
  (_, code) =>
    ({ 34: "&quot;", 38: "&amp;", 39: "&#39;", 60: "&lt;", 62: "&gt;" })[
      code
    ] ?? "",
);

const SPECIAL = /["&'<>\ud800-\udfff]/;
const NEXT_SPECIAL = /["&'<>]/g;

/** Up to this length, a loop finds a special character sooner than a pattern does. */
const SHORT = 10;

function isPlain(text: string): boolean {
  if (text.length > SHORT) return !SPECIAL.test(text);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 63 ? ENTITIES[code] !== "" : code >= 0xd800) return false;
  }
  return true;
}

/**
 * Makes `text` safe as an element's text and as a quoted attribute's value.
 * Half a surrogate pair becomes U+FFFD, as it must in UTF-8, so that a string
 * and the bytes of one page always agree.
 */
export function escapeHtml(text: string): string {
  if (isPlain(text)) return text;
  text = text.toWellFormed();
  let escaped = "";
  let from = NEXT_SPECIAL.lastIndex = 0;
  while (NEXT_SPECIAL.test(text)) {
    const at = NEXT_SPECIAL.lastIndex - 1;
    escaped += text.slice(from, at) + ENTITIES[text.charCodeAt(at)];
    from = at + 1;
  }
  return escaped + text.slice(from);
}
