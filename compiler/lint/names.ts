/** Warnings for names that an expression reads, and that nothing here declares. @module */
import type { Identifier } from "acorn";
import type { Component, Scope } from "../analyze/mod.ts";
import {
  browserGlobal,
  didYouMean,
  replaceWith,
  suspectExpression,
} from "../diagnostics/mod.ts";
import { FOREIGN_NAMES, translate } from "./foreign/mod.ts";
import { matchAt, textOf } from "../source/mod.ts";
import type { Code, Import } from "../syntax/mod.ts";
import { namesIn } from "../typescript/mod.ts";
import { isBound, type LintContext } from "./context.ts";

/** The globals of `window` that could be taken for a prop. Some exist on a server too. */
const WINDOW: ReadonlySet<string> = new Set(
  `alert closed confirm document event frames history length location name
  open opener origin parent prompt screen self status toolbar top window`.split(
    /\s+/,
  ),
);
const TESTS_FOR_BROWSER = /typeof (?:window|document)\b/;
const AFTER_TYPEOF = /(?<=typeof )\w/y;

/** Checks the free names of a piece of TypeScript. */
export function lintNames(
  context: LintContext,
  code: Code,
  scope: Scope,
  component: Component,
): void {
  if (!code.ast) return;
  for (const use of namesIn(code.ast).values) {
    if (isBound(use.name, scope)) continue;
    if (
      hyphenatedProp(context, use, component) ||
      foreignName(context, code, use, scope)
    ) return;
    if (WINDOW.has(use.name)) windowGlobal(context, use, scope, component);
  }
}

function windowGlobal(
  context: LintContext,
  use: Identifier,
  scope: Scope,
  { whole }: Component,
): void {
  if (
    matchAt(AFTER_TYPEOF, context.text, use.start) ||
    context.mentions(TESTS_FOR_BROWSER)
  ) return;
  // In a function that was meant for the browser, the function is the slip.
  const last = context.diagnostics.at(-1);
  if (
    last?.code === suspectExpression.code && last.span.start <= use.start &&
    use.end <= last.span.end
  ) return;
  const { name } = use;
  const guess = whole ? `props.${name}` : didYouMean(name, scope.names());
  const help = guess
    ? `did you mean \`${guess}\`?`
    : `declare it as a prop, or write \`globalThis.${name}\``;
  context.report(
    browserGlobal(use, name, help, guess ? [replaceWith(use, guess)] : []),
  );
}

function hyphenatedProp(
  context: LintContext,
  { start }: Identifier,
  { props }: Component,
): boolean {
  const written = matchAt(/\w+(?:-\w+)+/y, context.text, start);
  if (!written || !props.some(({ name }) => name === written)) return false;
  const span = { start, end: start + written.length };
  const fixed = `props["${written}"]`;
  context.report(suspectExpression(span, {
    message: `\`${written}\` is a subtraction here`,
    help: `write \`${fixed}\``,
    fixes: [{ ...replaceWith(span, fixed), certain: true }],
  }));
  return true;
}

function foreignName(
  context: LintContext,
  code: Code,
  use: Identifier,
  scope: Scope,
): boolean {
  const [, from, to] = FOREIGN_NAMES.find(([name]) => name.test(use.name)) ??
    [];
  if (!to || /^[A-Z]/.test(use.name) && context.isComponent(use.name, scope)) {
    return false;
  }
  const message = `\`${use.name}\` comes from ${from}, and is not in scope`;
  if (typeof to !== "string") {
    context.report(suspectExpression(use, { message, help: to.advice }));
    return true;
  }
  const source = textOf(context.text, code);
  const fixed = translate(source, to).code;
  if (fixed === source) return false;
  context.report(
    suspectExpression(use, {
      message,
      help: `write \`${fixed}\``,
      fixes: [replaceWith(code, fixed)],
    }),
  );
  return true;
}

/** Reports `import Card from "./Card.ruitl"`. */
export function lintImport(
  context: LintContext,
  { path, bindings }: Import,
): void {
  const [binding] = bindings;
  if (binding?.imported !== "default" || !path.text.endsWith(".ruitl")) return;
  const fixed = `{ ${binding.local.text} }`;
  context.report(suspectExpression(binding, {
    message: "a template has no default export",
    help:
      `write \`import ${fixed}\`; a component of the same template folder needs no import`,
    fixes: bindings.length === 1 ? [replaceWith(binding, fixed)] : [],
  }));
}
