/** TypeScript's errors in generated code, as diagnostics of the template. @module */
import type { Declaration, Node, Template } from "../syntax/ast.ts";
import type { Compiled } from "../compile.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Span } from "../source/span.ts";
import { blocksOf } from "../syntax/walk.ts";
import * as blocks from "./explain/blocks.ts";
import { call } from "./explain/calls.ts";
import { declaredProp, imported } from "./explain/declarations.ts";
import * as expressions from "./explain/expressions.ts";
import type { Explanation, Finding } from "./explain/finding.ts";
import { mismatch } from "./explain/mismatch.ts";
import { anything } from "./explain/others.ts";
import { attributeValue, printedValue } from "./explain/values.ts";
import { extentOf, type TypeScriptError } from "./extent.ts";
import { readMessage, withoutInternals } from "./message.ts";
import { holds, placeOf } from "./place.ts";

/** The first that knows an error words it, so the particular come first. */
const EXPLANATIONS: Explanation[] = [
  imported,
  declaredProp,
  blocks.unmatched,
  blocks.pattern,
  blocks.loop,
  blocks.caught,
  call,
  printedValue,
  attributeValue,
  expressions.name,
  expressions.field,
  expressions.absence,
  mismatch,
];

/** These say that something is declared and never used. */
const UNUSED = [6133, 6192, 6196, 6198, 6199, 6205];

/**
 * TypeScript's errors in `compiled.code`, at their places in the template and
 * in order. Left out are those that repeat another or only follow from it, and
 * those that are only about code that the compiler adds.
 *
 * @param modules The text of modules that the template imports, if it is at
 * hand. It only serves to make suggestions.
 *
 * @example
 * ```ts
 * import { compile, ComponentIndex, parse } from "@ruitl/compiler";
 * import { translateTypeErrors } from "@ruitl/compiler/check";
 * import { assertEquals } from "@std/assert";
 *
 * const template = parse("ruitl Hello(name: string) { {nmae} }");
 * const compiled = compile(template, "Hello.ruitl", new ComponentIndex());
 * const start = compiled.code.indexOf("nmae");
 * const span = { start, end: start + 4 };
 * const error = { code: 2304, message: "Cannot find name 'nmae'.", span };
 *
 * const [diagnostic] = translateTypeErrors([error], template, compiled);
 * assertEquals(diagnostic.help, "did you mean `name`?");
 * ```
 */
export function translateTypeErrors(
  errors: readonly TypeScriptError[],
  template: Template,
  compiled: Compiled,
  modules: readonly string[] = [],
): Diagnostic[] {
  const findings = errors.flatMap((error) =>
    findingOf(error, template, compiled, [compiled.code, ...modules]) ?? []
  );
  // Some source is generated more than once, such as the subject of a `match`.
  const byPlace = new Map<string, Diagnostic>();
  for (const finding of findings) {
    if (findings.some((other) => followsFrom(finding, other))) continue;
    const diagnostic = explain(finding);
    const key = `${diagnostic.span.start} ${diagnostic.span.end}`;
    if (!byPlace.has(key)) byPlace.set(key, diagnostic);
  }
  return [...byPlace.values()].sort((a, b) => a.span.start - b.span.start);
}

/** An error in one of the user's own modules, which keeps TypeScript's words. */
export function passTypeError(
  error: TypeScriptError,
  text: string,
): Diagnostic {
  const [message, ...reasons] = withoutInternals(error.message).split("\n");
  const help = reasons.map((line) => line.trim().replace(/^hint: /, "")).join(
    "\n",
  );
  return {
    code: typeof error.code === "number" ? `TS${error.code}` : error.code,
    severity: "error",
    span: extentOf(error, text),
    message,
    ...(help && { help }),
  };
}

function findingOf(
  error: TypeScriptError,
  template: Template,
  compiled: Compiled,
  modules: readonly string[],
): Finding | undefined {
  const { code } = error;
  const place = placeOf(extentOf(error, compiled.code), compiled);
  if (!place || (UNUSED.includes(Number(code)) && !place.written)) return;
  const declaration = template.declarations.find((one) =>
    holds(one, place.span)
  );
  const nodes = nodesAround(declaration, place.span);
  const message = readMessage(error.message);
  return { ...message, ...place, code, template, declaration, nodes, modules };
}

function nodesAround(declaration: Declaration | undefined, span: Span): Node[] {
  const around: Node[] = [];
  let list = declaration?.kind === "ruitl" ? declaration.body.nodes : [];
  for (let node; (node = list.find((one) => holds(one, span)));) {
    around.unshift(node);
    list = node.kind === "element"
      ? node.nodes
      : blocksOf(node).flatMap((block) => block.nodes);
  }
  return around;
}

/** Whether putting the other right would put this one right as well. */
function followsFrom(finding: Finding, other: Finding): boolean {
  const [head] = other.nodes;
  if (finding.within === "unmatched" && other.within !== "unmatched") {
    return head === finding.nodes[0] && head.kind === "match" &&
      [head.subject, ...blocks.patternsOf(head)].some((part) =>
        holds(part, other.span)
      );
  }
  // The items of what `for await` cannot loop over have no type.
  return finding.quoted.includes("unknown") && head?.kind === "for" &&
    head.awaits && holds(head.iterable, other.span) &&
    holds(head.body, finding.span);
}

function explain(finding: Finding): Diagnostic {
  for (const explanation of EXPLANATIONS) {
    const diagnostic = explanation(finding);
    if (diagnostic) return diagnostic;
  }
  return anything(finding);
}
