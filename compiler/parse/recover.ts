/** Guesses at where code ends, for when a parser cannot say. @module */

/** Broken code is taken to be shorter than this, which keeps recovery linear. */
const REACH = 4000;

const SKIPPED =
  /"(?:[^"\\\n]|\\.){0,500}"|(?<![&<\w])'(?:[^'\\\n]|\\.){0,500}'|`(?:[^`\\]|\\[^]){0,2000}`/y;
const MARKUP =
  /<\/[A-Za-z]|\n[ \t]*(?:<[A-Za-z!/]|@[A-Z])|\n(?:ruitl|component) /y;
const CONTINUATION = /\n\s*[?:.&|+]/y;

function endOf(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/**
 * Where broken code that starts at `from` most likely ends: at one of `stops`
 * outside its brackets, at a bracket that it did not open, or at markup.
 */
export function skipBroken(
  text: string,
  from: number,
  stops: string,
  holdsMarkup = false,
): number {
  const closers: string[] = [];
  const limit = Math.min(text.length, from + REACH);
  for (let at = from; at < limit; at++) {
    const char = text[at];
    if (!holdsMarkup && endOf(MARKUP, text, at)) return at;
    if (closers.length === 0) {
      if (stops.includes(char)) return at;
      if (char === "\n" && !endOf(CONTINUATION, text, at)) return at;
    }
    if ("([{".includes(char)) closers.push(")]}"["([{".indexOf(char)]);
    else if (")]}".includes(char)) {
      const opened = closers.lastIndexOf(char);
      if (opened !== -1) closers.length = opened;
      else if (char === "}" || stops.includes(char)) return at;
    } else at = (endOf(SKIPPED, text, at) ?? at + 1) - 1;
  }
  return limit;
}
