/** What proposes a repair, and how a table of rules does. @module */
import {
  adviceOf,
  type Definition,
  type Diagnostic,
  type Groups,
  replacementOf,
  type Rule,
  type Wording,
} from "../diagnostics/mod.ts";
import { type Edit, lineEnd, lineStart, type Span } from "../source/mod.ts";
import type { RepairHost, Template } from "../syntax/mod.ts";

/** A guess at what the author meant, and the diagnostic that says so. */
export interface Repair {
  diagnostic: Diagnostic;
  /** Lets the rest be read: the diagnostic's fix, or else a stand-in for the slip. */
  edits: Edit[];
  /** The repair is tried for the errors on these lines. */
  extent: Span;
  /** The extent holds markup, whose own errors do not count against the repair. */
  holdsMarkup?: boolean;
}

/** Proposes repairs for a template. Each is kept only if a trial parse confirms it. */
export type Finder = (template: Template, host: RepairHost) => Iterable<Repair>;

/**
 * A rule for a syntax error. Its pattern is tried on the file, where `^` and
 * `$` are the ends of lines, and it may replace single groups by their names.
 * It is used only if that removes an error, so a loose pattern is safe.
 */
export type SyntaxRule = Rule<RepairHost, string | Partial<Groups>> & {
  message: string;
};

/** What is between a pair of brackets, with two more levels inside. */
const IN_PARENTHESES = String.raw`(?:[^()]|\((?:[^()]|\([^()]*\))*\)){0,2000}`;
const IN_BRACES = String.raw`(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\}){0,2000}`;

/** In a pattern, `…` stands for the contents of balanced parentheses or braces. */
function compiled({ pattern }: SyntaxRule): RegExp {
  const source = pattern.source
    .replace(/(?<=\\\(\(\?<\w+>)…/g, () => IN_PARENTHESES)
    .replaceAll("…", () => IN_BRACES);
  return new RegExp(source, "dgm");
}

/**
 * The finder that proposes each match of each rule, in the table's order.
 *
 * @param reach With `file`, a match is tried for an error on any line.
 */
export function finderOf(
  rules: readonly SyntaxRule[],
  report: Definition<[Wording]>,
  reach: "line" | "file" = "line",
): Finder {
  let patterns: RegExp[] | undefined;
  return function* ({ text }, host) {
    patterns ??= rules.map(compiled);
    for (const [i, rule] of rules.entries()) {
      for (const match of text.matchAll(patterns[i])) {
        const to = replacementOf(rule, match.groups ?? {}, host);
        if (to === undefined || to === match[0]) continue;
        const { index } = match;
        const extent = { start: index, end: index + match[0].length };
        const edits = typeof to === "string"
          ? [{ span: extent, text: to }]
          : editsOfGroups(match, to);
        // Of several lines, the first that changes is the one to show.
        const kept = typeof to === "string" ? unchangedLines(match[0], to) : 0;
        const start = index + kept +
          Math.max(0, match[0].slice(kept).search(/\S/));
        const end = Math.min(extent.end, lineEnd(text, start));
        const diagnostic = report({ start, end }, {
          message: rule.message,
          ...adviceOf(rule, inOneLine(edits[0].text.slice(kept)), edits),
        });
        yield reach === "file"
          ? { diagnostic, edits, extent: { start: 0, end: text.length } }
          : { diagnostic, edits, extent, holdsMarkup: typeof to !== "string" };
      }
    }
  };
}

function editsOfGroups(match: RegExpExecArray, to: Partial<Groups>): Edit[] {
  return Object.entries(to).flatMap(([name, text = ""]) => {
    const range = match.indices?.groups?.[name];
    return range ? { span: { start: range[0], end: range[1] }, text } : [];
  });
}

/** The first line of a replacement, as a message shows it. */
function inOneLine(text: string): string {
  return text.trim().replace(/\n[^]*/, "").replace(/\{$/, "{ … }");
}

/** The length of the whole lines at the start that a replacement leaves as they are. */
function unchangedLines(before: string, after: string): number {
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  return lineStart(before, same);
}
