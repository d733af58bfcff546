/** What goes wrong in the heads and patterns of blocks. @module */
import { contains } from "../source/mod.ts";
import type { Match, Node, Pattern } from "../syntax/mod.ts";
import { type Diagnostic, replaceWith } from "../diagnostics/mod.ts";
import {
  impossiblePattern,
  missingCase,
  notIterable,
  typeError,
} from "../diagnostics/types.ts";
import {
  isAbsent,
  isSameSpan,
  listOf,
  membersOf,
  mismatchIn,
  stringsOf,
} from "./read/mod.ts";
import {
  isPromise,
  type MappedError,
  nearestLiteral,
  quote,
  waitFor,
} from "./mapped_error.ts";

/** The patterns of a `match`, or of an `if` and its `else if`s. */
export function patternsOf(node: Node | undefined): Pattern[] {
  return node?.kind === "match"
    ? node.arms.flatMap((arm) => arm.patterns)
    : node?.kind === "if"
    ? node.branches.flatMap(({ pattern }) => pattern ?? [])
    : [];
}

export function unmatched(error: MappedError): Diagnostic | undefined {
  const { is, code, quoted: [type], nodes: [node] } = error;
  if (!is.includes("unmatched") || code !== 2345 || node?.kind !== "match") {
    return;
  }
  const cases = casesLeft(error, node, type);
  const arms = cases.length > 0 ? cases : ["_"];
  const { text } = error.template;
  const last = node.arms.at(-1);
  const at = last
    ? last.end + Number(text[last.end] === ",")
    : node.braces.start + 1;
  const gap = /\n[ \t]*$|$/.exec(
    text.slice(node.braces.start, node.arms[0]?.start),
  )?.[0];
  const separator = gap || (last && text[at - 1] !== "," ? ", " : " ");
  const added = arms.map((arm) => `${arm} => { }`).join(gap || ", ");
  return missingCase(
    node.subject,
    cases.length > 0 ? listOf(cases, "or") : `the other values of \`${type}\``,
    {
      help: cases.length > 0
        ? `add \`${cases[0]} => { … }\`${
          cases.length > 1 ? " and so on" : ""
        }` +
          ", or `_ => { … }` for all that is left"
        : "add `_ => { … }` as the last arm",
      fixes: [{
        title: `Add ${listOf(arms, "and")}`,
        edits: [{ span: { start: at, end: at }, text: separator + added }],
      }],
    },
  );
}

/** The patterns for what is left of a type, or none if they cannot be listed. */
function casesLeft(
  { modules }: MappedError,
  node: Match,
  type: string,
): string[] {
  const kinds = patternsOf(node).map(({ kind }) => kind);
  const cases = membersOf(type).flatMap((member) => {
    if (isAbsent(member)) return "None";
    if (member.startsWith("{ ok: true")) return "Ok(value)";
    if (member.startsWith("{ ok: false")) return "Err(error)";
    if (/^(?:".*"|-?\d[\d.n]*|true|false|\w+(?:\.\w+)+)$/.test(member)) {
      return member;
    }
    if (kinds.length > 0 && kinds.every((kind) => kind === "None")) {
      return "Some(value)";
    }
    const strings = stringsOf(member, modules);
    return strings.length > 0 ? strings.map((one) => JSON.stringify(one)) : "";
  });
  return cases.includes("") ? [] : [...new Set(cases)];
}

export function pattern(error: MappedError): Diagnostic | undefined {
  const { span, code, quoted, written, is, within, nodes } = error;
  const found = patternsOf(nodes[0]).find((one) => isSameSpan(one, span));
  if (within !== "pattern" || !found) return;
  const source = quote(error, span);
  if (code === 2367 && is.includes("pattern")) {
    const [type] = quoted;
    return impossiblePattern(
      span,
      source,
      type,
      nearestLiteral(error, span, type) ??
        {
          help: /^[A-Z{]/.test(type)
            ? "correct the pattern; to tell objects apart, match on one of their fields"
            : "correct the pattern, or remove it",
        },
    );
  }
  if (written || (found.kind !== "Ok" && found.kind !== "Err")) return;
  if (code !== 2339 && code !== 2551) return;
  return impossiblePattern(span, source, quoted[1], {
    help: isPromise(quoted[1])
      ? waitFor("…")
      : "`Ok` and `Err` take apart a `Result`; for a value that may be " +
        "missing, write `Some(…)` or `None`",
  });
}

export function loop(error: MappedError): Diagnostic | undefined {
  const { span, code, lines, quoted, nodes: [node] } = error;
  if (node?.kind !== "for" || !isSameSpan(node.iterable, span)) return;
  const type = code === 2488
    ? quoted[0]
    : node.awaits && mismatchIn(lines[0])?.given;
  if (!type) return;
  const source = quote(error, span);
  if (/^(?:Async|ReadableStream)/.test(type) && !node.awaits) {
    const keyword = { start: node.start, end: node.start + "for".length };
    return notIterable(span, type, {
      help: "its items have to be waited for: write `for await`",
      fixes: [replaceWith(keyword, "for await")],
    });
  }
  const help = isPromise(type)
    ? waitFor(source)
    : membersOf(type).some(isAbsent)
    ? `it may be missing; write \`${source} ?? []\``
    : /^(?:number|\d+)$/.test(type)
    ? `to count, write \`range(0, ${source})\``
    : `give it a list; for an object's fields, write \`Object.entries(${source})\``;
  return notIterable(span, type, { help });
}

/** A `catch` whose binding takes the error apart. */
export function caught(error: MappedError): Diagnostic | undefined {
  const { written, span, nodes: [node] } = error;
  if (node?.kind !== "await" || written || !contains(span, node)) return;
  const binding = node.catch?.binding;
  return binding && typeError(
    binding,
    "anything may be thrown, so the error cannot be taken apart here",
    {
      help:
        "write `catch error`, and test it with `if error instanceof Error { … }`",
    },
  );
}
