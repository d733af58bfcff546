/** Prints comments. @module */
import { type Span, textOf } from "../source/mod.ts";
import { type Doc, hardLines } from "./doc.ts";

/** A comment. Only its indentation and the blanks that end its lines change. */
export function commentDoc(text: string, span: Span): Doc {
  const [first, ...rest] = textOf(text, span).split("\n")
    .map((line) => line.trimEnd());
  if (first.startsWith("//")) return { kind: "line-suffix", text: first };
  if (rest.length === 0) return first;
  const moved = rest.every((line) => /^[ \t]*\*/.test(line))
    ? rest.map((line) => ` ${line.trimStart()}`)
    : withoutMargin(rest);
  let breaks = 0;
  return [
    first,
    moved.map((line) => {
      breaks++;
      if (line === "") return "";
      const doc = [hardLines(breaks), line];
      breaks = 0;
      return doc;
    }),
  ];
}

/** Lines keep their places among themselves, and clear the `/*` above them. */
function withoutMargin(lines: readonly string[]): string[] {
  const margin = lines.reduce(
    (least, line) => line ? Math.min(least, line.search(/[^ \t]/)) : least,
    Infinity,
  );
  const hang = lines.at(-1)?.trim() === "*/" ? "" : "   ";
  return lines.map((line) => line && hang + line.slice(margin));
}
