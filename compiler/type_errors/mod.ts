/** TypeScript's errors in generated code, as diagnostics of the template. @module */
import {
  outlineOf,
  type Scope,
  walkScoped,
  withoutSilenced,
} from "../analyze/mod.ts";
import type { Call, Node, Template } from "../syntax/mod.ts";
import type { Compiled } from "../compile.ts";
import { booleanString, type Diagnostic } from "../diagnostics/mod.ts";
import { contains, type Span, SpanIndex } from "../source/mod.ts";
import * as blocks from "./blocks.ts";
import { call } from "./calls.ts";
import { declaredProp, imported } from "./declarations.ts";
import * as expressions from "./expressions.ts";
import type { Explanation, MappedError } from "./mapped_error.ts";
import { mismatch } from "./mismatch.ts";
import { directiveValue } from "./directives.ts";
import { isUndecided, onOff } from "./on_off.ts";
import { passedAttribute, restType } from "./rest_props.ts";
import { slot } from "./slots.ts";
import { inTypeScriptsWords } from "./fallback.ts";
import { attributeValue, printedValue } from "./values.ts";
import {
  originOf,
  readMessage,
  spanOfError,
  type TypeScriptError,
  withoutInternals,
} from "./read/mod.ts";
import { calleeOf, type TemplateLocation } from "../lint/html/mod.ts";

export { CHECK_DECLARATIONS, isCheckOnly } from "./on_off.ts";

/** Tried in order until one gives a diagnostic, so the most specific come first. */
const EXPLANATIONS: Explanation[] = [
  imported,
  onOff,
  restType,
  declaredProp,
  blocks.unmatched,
  blocks.pattern,
  blocks.loop,
  blocks.caught,
  slot,
  passedAttribute,
  call,
  directiveValue,
  printedValue,
  attributeValue,
  expressions.name,
  expressions.field,
  expressions.absence,
  mismatch,
];

/** These say that something is declared and never used. */
const UNUSED = [6133, 6192, 6196, 6198, 6199, 6205];
/** These say that a parameter has no type. */
const UNTYPED = [7006, 7031];

/**
 * TypeScript's errors in `compiled.code`, at their places in the template and
 * in order. Left out are those that repeat another or only follow from it, and
 * those that are only about code that the compiler adds.
 *
 * @param modules The text of modules that the template imports, if it is at
 * hand. It only serves to make suggestions.
 * @param location Lets a message tell what a called component takes.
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
  location?: TemplateLocation,
): Diagnostic[] {
  const mapError = errorMapper(template, compiled, modules, location);
  const mappedErrors = errors.flatMap((error) => mapError(error) ?? []);
  const byNode = Map.groupBy(mappedErrors, ({ nodes }) => nodes[0]);
  // Some source is generated more than once, such as the subject of a `match`.
  const byPlace = new Map<string, Diagnostic>();
  for (const error of mappedErrors) {
    const around = error.nodes.flatMap((node) => byNode.get(node) ?? []);
    if (around.some((other) => followsFrom(error, other))) continue;
    const diagnostic = explain(error);
    const key = `${diagnostic.span.start} ${diagnostic.span.end}`;
    if (!byPlace.has(key)) byPlace.set(key, diagnostic);
  }
  return withoutSilenced(template, [...byPlace.values()]).sort((a, b) =>
    a.span.start - b.span.start
  );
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
    span: spanOfError(error, text),
    message,
    ...(help && { help }),
  };
}

/** Indexes a template once, so that each error is cheap to place. */
function errorMapper(
  template: Template,
  compiled: Compiled,
  imported: readonly string[],
  location: TemplateLocation | undefined,
): (error: TypeScriptError) => MappedError | undefined {
  const mappings = new SpanIndex(compiled.mappings, (one) => one.generated);
  const warnings = new SpanIndex(compiled.diagnostics, (one) => one.span);
  const declarations = new SpanIndex(template.declarations, (one) => one);
  const allNodes: Node[] = [];
  const allCode: { code: Span; scope: Scope }[] = [];
  const outline = outlineOf(template);
  for (const declaration of template.declarations) {
    const owner = "name" in declaration &&
      outline.components.find(({ name }) => name === declaration.name.text);
    walkScoped([declaration], (owner || outline).scope, {
      node: (node) => void allNodes.push(node),
      code: (code, scope) => void allCode.push({ code, scope }),
    });
  }
  const callee = (call: Call) => location && calleeOf(call, template, location);
  const called = allNodes.flatMap((node) =>
    node.kind === "call" && callee(node)?.template || []
  ).filter((other) => other !== template).map(({ text }) => text);
  const modules = [...new Set([compiled.code, ...imported, ...called])];
  const nodes = new SpanIndex(allNodes, (node) => node);
  const scopes = new SpanIndex(allCode, ({ code }) => code);
  return (error) => {
    if (isUndecided(error)) return;
    const { code } = error;
    const range = spanOfError(error, compiled.code);
    const origin = originOf(range, compiled.code, mappings.touching(range));
    if (!origin || (UNUSED.includes(Number(code)) && !origin.written)) return;
    const { span } = origin;
    // The compiler has warned already if the string is written out.
    const isRepeat = origin.within === "on-off" &&
      warnings.touching(span).some((one) => one.code === booleanString.code);
    if (isRepeat) return;
    const holds = (outer: Span) => contains(outer, span);
    return {
      ...readMessage(error.message),
      ...origin,
      code,
      template,
      modules,
      calleeOf: callee,
      declaration: declarations.touching(span).find(holds),
      nodes: nodes.touching(span).filter(holds).reverse(),
      scope: scopes.touching(span).findLast(({ code }) => holds(code))?.scope,
    };
  };
}

/** Whether fixing `other` would make `error` go away too. */
function followsFrom(error: MappedError, other: MappedError): boolean {
  const [head] = other.nodes;
  if (error.within === "unmatched" && other.within !== "unmatched") {
    return head === error.nodes[0] && head.kind === "match" &&
      [head.subject, ...blocks.patternsOf(head)].some((part) =>
        contains(part, other.span)
      );
  }
  // A slot that does not fit its prop gets no types for its parameters.
  if (head?.kind === "slot" && UNTYPED.includes(Number(error.code))) {
    return !UNTYPED.includes(Number(other.code)) &&
      other.span.start < head.body.start &&
      head === error.nodes[0];
  }
  // The items of what `for await` cannot loop over have no type.
  return error.quoted.includes("unknown") && head?.kind === "for" &&
    head.awaits && contains(head.iterable, other.span) &&
    contains(head.body, error.span);
}

function explain(error: MappedError): Diagnostic {
  for (const explanation of EXPLANATIONS) {
    const diagnostic = explanation(error);
    if (diagnostic) return diagnostic;
  }
  return inTypeScriptsWords(error);
}
