/** Warnings for names that an expression reads, and that nothing here declares. @module */
import type { Identifier } from "acorn";
import { type Component, isBound, type Scope } from "../analyze/mod.ts";
import {
  browserGlobal,
  didYouMean,
  replaceWith,
  type Rule,
  ruleFor,
  suspectExpression,
} from "../diagnostics/mod.ts";
import { contains, matchAt } from "../source/mod.ts";
import type { Code, Import } from "../syntax/mod.ts";
import { namesIn, someNode } from "../typescript/mod.ts";
import type { LintContext } from "./context.ts";

/** Names that other languages have in scope. The message says which languages. */
const FOREIGN_NAMES: Rule[] = [
  {
    pattern: /True|False|nil/,
    message: "Python or Go",
    help: "write `true`, `false` or `null`",
  },
  {
    pattern: /len|str|fmt|strconv|strings|templ/,
    message: "Python or Go",
    help:
      "use TypeScript's own: `list.length`, `String(value)` or a template literal",
  },
  {
    pattern: /loop|forloop/,
    message: "Jinja or Liquid",
    help: "name the index in the loop's head: `for item, i in items`",
  },
  {
    pattern:
      /use[A-Z]\w*|create(?:Signal|Memo|Effect)|\$(?:state|derived|effect)|computed/,
    message: "React, Svelte or Vue",
    help:
      "a page is rendered once, on the server: use a prop, or a plain `const`",
  },
  {
    pattern:
      /Astro|\$\$?props|\$\$restProps|\$attrs|\$\$?slots|defineProps|locals|Model|ViewBag/,
    message: "another framework",
    help:
      "declare the props as parameters: `ruitl Name(title: string, ...rest) { … }`",
  },
  {
    pattern: /clsx|cn|class[Nn]ames/,
    message: "React",
    help: 'import it, or pass an array: `class={["a", on && "b"]}`',
  },
];

/** The globals of `window` that could be taken for a prop. Some exist on a server too. */
const WINDOW: ReadonlySet<string> = new Set(
  `alert closed confirm document event frames history length location name
  open opener origin parent prompt screen self status toolbar top window`.split(
    /\s+/,
  ),
);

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
      foreignName(context, use, scope)
    ) return;
    if (!WINDOW.has(use.name)) continue;
    // Code that asks `typeof window` knows that the global may be missing.
    context.testsForBrowser ||= someNode(
      code.ast,
      (node) =>
        node.type === "UnaryExpression" && node.operator === "typeof" &&
        node.argument === use,
    );
    if (!context.testsForBrowser) windowGlobal(context, use, scope, component);
  }
}

function windowGlobal(
  context: LintContext,
  use: Identifier,
  scope: Scope,
  { whole }: Component,
): void {
  // In a function that was meant for the browser, the function is the slip.
  const last = context.diagnostics.at(-1);
  if (
    last?.code === suspectExpression.code && contains(last.span, use)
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
    fixes: [replaceWith(span, fixed)],
  }));
  return true;
}

function foreignName(
  context: LintContext,
  use: Identifier,
  scope: Scope,
): boolean {
  const rule = ruleFor(FOREIGN_NAMES, use.name)?.rule;
  if (
    !rule || /^[A-Z]/.test(use.name) && context.isComponent(use.name, scope)
  ) {
    return false;
  }
  context.report(suspectExpression(use, {
    message: `\`${use.name}\` comes from ${rule.message}, and is not in scope`,
    help: rule.help,
  }));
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
