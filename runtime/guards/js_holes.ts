/** Checks that the `${…}` holes of a script stand where a value may. @module */
import { refuse } from "../core/mod.ts";

/** Stands for a `${…}` while a tagged template's text is read. */
export const HOLE = "\uffff";

/** The text of a tagged template. Refuses a plain call, whose text may be data. */
export function templateText(
  strings: TemplateStringsArray,
  read: (raw: string, index: number) => string,
): string {
  if (
    !Array.isArray(strings) || !strings.raw?.every((s) => !s.includes(HOLE))
  ) {
    refuse("html and js are template tags: write html`…` or js`…`");
  }
  return strings.raw.map(read).join(HOLE);
}

// A comment or string (1), a word, or a punctuator, after any white space.
const TOKEN =
  /\s*(?:((?:\/\/|<!--|-->).*|\/\*[^]*?\*\/|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*')|[.#]?[\w$\x80-\ufffe]+|\+\+|--|\/\*|\S|$)/y;
const REGEXP_REST = /(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])*\//y;
const TEMPLATE_REST = /(?:\\[^]|[^`\\])*?(?:`|\$\{)/y;
const BEFORE_REGEXP =
  /^(?:[^\w$\x80-\uffff)\]]|return|typeof|case|in|of|void|delete|throw|new|else|do|yield|await|instanceof)$/;

/**
 * Whether every hole in `source` stands where JavaScript expects a value, and
 * nothing is left open for code that follows. JSON is harmless only there:
 * inside a string, its own quotes would end that string.
 */
export function holesAreValues(source: string): boolean {
  const brackets: string[] = [];
  let at = 0;
  let previous = ";";
  const read = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const match = pattern.exec(source);
    at = pattern.lastIndex;
    return match;
  };
  while (at < source.length) {
    const match = read(TOKEN)!;
    let token = match[0].trim();
    let literal: string | undefined = match[1] ?? "";
    if (/^(["']|\/\*)$/.test(token)) return false;
    if (token === "(" || token === "{") brackets.push(previous);
    const opener = token === ")" || token === "}" ? brackets.pop()! : "";
    if (token === "`" || opener === "${") {
      literal = read(TEMPLATE_REST)?.[0];
      token = literal?.endsWith("{") ? "," : "]";
      if (token === ",") brackets.push("${");
    } else if (token === "/" && BEFORE_REGEXP.test(previous)) {
      literal = read(REGEXP_REST)?.[0];
      token = "]";
    } else if (/^(if|while|for|with)$/.test(opener)) token = ";";
    if (literal === undefined || literal.includes(HOLE)) return false;
    if (!match[1] || /^["']/.test(token)) previous = token;
  }
  return !brackets.includes("${");
}
