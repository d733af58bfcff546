/** Spells text with values in it as one attribute value, for a fix. @module */
import { outermost } from "./brackets.ts";

/**
 * Rewrites quoted text that has `{values}` in it as an attribute value that
 * interpolates them: `/a/{id}` becomes ``{`/a/${id}`}``.
 */
export function interpolated(written: string): string {
  const text = written.replace(/\{\{ *([^{}]*?) *\}\}/g, "{$1}");
  if (/^\{[^{}]*\}$/.test(text)) return text;
  const body = text.replace(
    /\$?\{([^{}]*)\}|[`\\]/g,
    (match, inner) => inner === undefined ? `\\${match}` : `\${${inner}}`,
  );
  return `{\`${body}\`}`;
}

/** The same for strings and values that stand side by side, or with `+` between. */
export function joined(parts: string): string {
  const pieces = outermost(parts).matchAll(/"_*"|'_*'|\{_*\}|[\w$.]+/g);
  const texts = pieces.map(({ index, 0: { length } }) => {
    const piece = parts.slice(index, index + length);
    if (piece.startsWith("{")) return piece;
    return /^["']/.test(piece) ? piece.slice(1, -1) : `{${piece}}`;
  });
  return interpolated([...texts].join(""));
}
