/** The entity for each character code that needs one. */
export const ENTITIES: readonly string[] = Array.from(
  { length: 63 },
  (_, code) =>
    ({ 34: "&quot;", 38: "&amp;", 39: "&#39;", 60: "&lt;", 62: "&gt;" })[
      code
    ] ?? "",
);

const SPECIAL = /["&'<>\ud800-\udfff]/;

/**
 * Makes `text` safe as an element's text and as a quoted attribute's value.
 * Half a surrogate pair becomes U+FFFD, as it must in UTF-8, so that a string
 * and the bytes of one page always agree.
 */
export function escapeHtml(text: string): string {
  const first = text.search(SPECIAL);
  if (first < 0) return text;
  text = text.toWellFormed();
  let escaped = "";
  let from = 0;
  for (let i = first; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 63 && ENTITIES[code] !== "") {
      escaped += text.slice(from, i) + ENTITIES[code];
      from = i + 1;
    }
  }
  return escaped + text.slice(from);
}
