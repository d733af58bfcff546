/** Slots whose parameters do not fit their prop. @module */
import { contains } from "../source/mod.ts";
import type { Diagnostic } from "../diagnostics/mod.ts";
import { type Advice, wrongPropType } from "../diagnostics/types.ts";
import type { Slot } from "../syntax/mod.ts";
import {
  isSameSpan,
  mismatchIn,
  parametersOf,
  whenPresent,
} from "./read/mod.ts";
import type { MappedError } from "./mapped_error.ts";

export function slot(error: MappedError): Diagnostic | undefined {
  const { span, lines, nodes: [node, call] } = error;
  const types = mismatchIn(lines[0]);
  if (node?.kind !== "slot" || call?.kind !== "call" || !types) return;
  if (
    !isSameSpan(node.name, span) && !isAtParameters(node, error, types.given)
  ) return;
  const wanted = whenPresent(types.wanted).replace(/^\((\(.*)\)$/, "$1");
  const offered = parametersOf(wanted);
  const { name, parameters } = node;
  const report = (given: string, advice: Advice) =>
    wrongPropType(
      parameters ?? name,
      `the prop \`${name.text}\` of \`${call.name.text}\``,
      wanted === "Renderable" ? "Html" : wanted,
      given,
      advice,
    );
  const rewrite = (list: string): Advice => {
    const head = { start: name.end, end: parameters?.end ?? name.end };
    const title = `Change to \`slot ${name.text}${list}\``;
    return {
      help: `write \`slot ${name.text}${list} { … }\``,
      fixes: [{ title, edits: [{ span: head, text: list }] }],
    };
  };
  if (!offered) {
    return parameters && /\b(?:Html|Renderable)\b/.test(wanted)
      ? report("this slot has parameters", rewrite(""))
      : undefined;
  }
  if (!parameters) {
    return report(
      "this slot has no parameters",
      rewrite(`(${offered.join(", ")})`),
    );
  }
  const { length } = parameters.items;
  return length > offered.length
    ? report(`this slot has ${length} parameter${length > 1 ? "s" : ""}`, {
      help: `it is given ${offered.length}; remove what is left over`,
    })
    : report("a slot returns `Html`", {
      help: `pass a function as an argument: \`${name.text}: (…) => …\``,
    });
}

/** TypeScript blames the whole function, which starts at the parameters. */
function isAtParameters(
  { parameters }: Slot,
  { span: { start } }: MappedError,
  given: string,
): boolean {
  return !!parameters && contains(parameters, { start, end: start }) &&
    given.endsWith("=> Html");
}
