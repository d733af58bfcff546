/** Turns a table of rules into a finder. @module */
import { foreignSyntax, typo } from "../diagnostics/mod.ts";
import type { Rule } from "./rules/mod.ts";
import { type Edit, lineEnd, lineStart } from "../source/mod.ts";
import type { RepairHost } from "../syntax/mod.ts";
import type { Finder, Repair } from "./repair.ts";

/** The finder that proposes each match of each rule, in the table's order. */
export function finderOf(rules: readonly Rule[]): Finder {
  let patterns: RegExp[] | undefined;
  return function* ({ text }, host) {
    patterns ??= rules.map(({ pattern }) => new RegExp(pattern, "dgm"));
    for (const [i, rule] of rules.entries()) {
      for (const match of text.matchAll(patterns[i])) {
        const repair = repairOf(rule, match, host);
        if (repair) yield repair;
      }
    }
  };
}

function repairOf(
  rule: Rule,
  match: RegExpExecArray,
  host: RepairHost,
): Repair | undefined {
  const groups = match.groups ?? {};
  const to = typeof rule.to === "string"
    ? rule.to.replace(/\$<(\w+)>/g, (_, name) => groups[name] ?? "")
    : rule.to(groups, host);
  if (to === undefined || to === match[0]) return;
  const extent = { start: match.index, end: match.index + match[0].length };
  const edits: Edit[] = typeof to === "string"
    ? [{ span: extent, text: to }]
    : Object.entries(to).flatMap(([name, text]) => {
      const range = match.indices?.groups?.[name];
      return range && text !== undefined
        ? { span: { start: range[0], end: range[1] }, text }
        : [];
    });
  // Of several lines, the first that changes is the one to show.
  const kept = typeof to === "string" ? sameLines(match[0], to) : 0;
  const changed = kept > 0
    ? edits[0].text.slice(kept).replace(/\n[^]*/, "")
    : edits[0].text;
  const shown = changed.trim().replace(/\{\n[^]*/, "{").replace(
    /\s*\n\s*/g,
    " ",
  ).replace(/\{$/, "{ … }");
  const help = rule.help ?? `write \`${shown}\``;
  const title =
    rule.help?.replace(/^./, (first) => first.toUpperCase()).replace(
      /[:;] .*/,
      "",
    ) ??
      `Change to \`${shown}\``;
  const fixes = rule.fix === "none"
    ? []
    : [{ title, edits, certain: !rule.fix }];
  const start = extent.start + kept +
    Math.max(0, match[0].slice(kept).search(/\S/));
  const span = {
    start,
    end: Math.min(extent.end, lineEnd(match.input, start)),
  };
  const diagnostic = (rule.isTypo ? typo : foreignSyntax)(span, {
    message: rule.message,
    help,
    fixes,
  });
  if (rule.showsElsewhere) {
    return { diagnostic, edits, extent: { start: 0, end: match.input.length } };
  }
  return { diagnostic, edits, extent, holdsMarkup: typeof to !== "string" };
}

/** The length of the whole lines that a rewrite leaves at the start, if it keeps to the same lines. */
function sameLines(a: string, b: string): number {
  if (a.split("\n").length !== b.split("\n").length) return 0;
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  return lineStart(a, same);
}
