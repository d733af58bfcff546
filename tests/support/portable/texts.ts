/** The texts that every JavaScript runtime must escape alike. @module */
const MIXED = `Tea & "cake" <for> 'two': naïve, 日本語, 😀. `;

/** Short and long, with things to escape or encode at every offset of a word. */
export const TEXTS: string[] = [
  "",
  MIXED,
  MIXED.repeat(3000),
  "Nothing here needs escaping. ".repeat(500),
  "日本語😀".repeat(2000),
  `<>&"'`.repeat(2000),
  `${"a".repeat(300)}\ud83d${"b".repeat(300)}\ude00`,
  Array.from({ length: 130 }, (_, i) => `${"x".repeat(i)}<é`).join(""),
];
