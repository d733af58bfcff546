/** A value of one type where another is needed. @module */
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { type Remedy, wrongType } from "../../diagnostics/types.ts";
import { type Span, textOf } from "../../source/span.ts";
import { listOf, mismatchIn, missingIn } from "../message.ts";
import { stringsOf } from "../declared.ts";
import { isSame } from "../place.ts";
import {
  fallback,
  type Finding,
  isPromise,
  nearestLiteral,
  onlyAbsence,
  reasonOf,
  shown,
  suggestion,
  waitFor,
} from "./finding.ts";

const CHANGE = "change the value, or the type that it has to fit";

export function mismatch(finding: Finding): Diagnostic | undefined {
  const { span, lines, nodes: [node], template: { text } } = finding;
  const { given, wanted } = mismatchIn(lines[0]) ?? {};
  if (!given || !wanted) return;
  // TypeScript would spell out all that a key's value may be.
  if (wanted.startsWith("ContextKey<") && !given.startsWith("ContextKey<")) {
    return wrongType(span, undefined, "ContextKey", given, {
      help: "make a key with `contextKey<T>(name)` in a module, and import it",
    });
  }
  // For a constant or a field, TypeScript points at the name and not the value.
  if (node?.kind === "const" && isSame(node.pattern, span)) {
    return wrongType(
      node.value,
      undefined,
      wanted,
      given,
      conversion(finding, node.value, given, wanted),
    );
  }
  const isName = /(?:[{,]|const)\s*$/.test(
    text.slice(Math.max(span.start - 80, 0), span.start),
  ) &&
    text[span.end] === ":";
  return isName
    ? wrongType(span, textOf(text, span), wanted, given, {
      help: reasonOf(finding) ?? CHANGE,
    })
    : wrongType(
      span,
      undefined,
      wanted,
      given,
      conversion(finding, span, given, wanted),
    );
}

/** How to make a value of one type fit another. */
export function conversion(
  finding: Finding,
  value: Span,
  given: string,
  wanted: string,
): Remedy {
  const source = shown(finding, value);
  const literal = nearestLiteral(finding, value, wanted);
  if (literal) return literal;
  const unquoted = /^["'](-?\d+(?:\.\d+)?|true|false)["']$/.exec(source)?.[1];
  if (unquoted && wanted === (/\d/.test(unquoted) ? "number" : "boolean")) {
    return suggestion(value, unquoted);
  }
  if (given === "number" && wanted === "string") {
    return /^[\d.]+$/.test(source)
      ? suggestion(value, `"${source}"`)
      : { help: `write \`String(${source})\`` };
  }
  return { help: adviceFor(finding, source, given, wanted) };
}

function adviceFor(
  finding: Finding,
  source: string,
  given: string,
  wanted: string,
): string {
  if (isPromise(given) && !isPromise(wanted)) return waitFor(source);
  if (onlyAbsence(finding)) return fallback(source);
  if (given === "string" && wanted === "Code") {
    return "code is not a plain string; write it as in js`save(${id})`";
  }
  const missing = missingIn(finding.lines[0]);
  if (missing.length > 0 && !/\[\]$/.test(wanted)) {
    return `it lacks ${listOf(missing, "and")}`;
  }
  if (wanted === `${given}[]`) {
    return `for a list of one, write \`[${source}]\``;
  }
  if (given === "string" && stringsOf(wanted, finding.modules).length > 0) {
    return "not every string will do; give this value the narrower type";
  }
  return reasonOf(finding) ?? CHANGE;
}
