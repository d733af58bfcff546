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
