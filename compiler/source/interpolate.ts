/** Respells text that has `{values}` in it as an attribute's template literal. */
export function interpolated(text: string): string {
  if (/^\{[^{}]*\}$/.test(text)) return text;
  const body = text.replace(
    /\$?\{([^{}]*)\}|[`\\]/g,
    (match, inner) => inner === undefined ? `\\${match}` : `\${${inner}}`,
  );
  return `{\`${body}\`}`;
}
