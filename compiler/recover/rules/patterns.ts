/** Lets a row's pattern match balanced brackets. @module */

/** What is between a pair of brackets, with two more levels inside. */
const IN_PARENTHESES = String.raw`(?:[^()]|\((?:[^()]|\([^()]*\))*\)){0,2000}`;
const IN_BRACES = String.raw`(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\}){0,2000}`;

/** In a pattern, `(…)` and `{…}` stand for the contents of balanced brackets. */
export function balanced({ source }: RegExp): RegExp {
  return new RegExp(
    source.replace(
      /\\\(\(\?<(\w+)>…\)/g,
      (_, name) => String.raw`\((?<${name}>${IN_PARENTHESES})`,
    )
      .replaceAll("…", () => IN_BRACES),
  );
}
