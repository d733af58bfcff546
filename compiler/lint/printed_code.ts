/** Warnings for text that was probably meant as code. @module */
import type { Scope } from "../analyze/mod.ts";
import {
  adviceOf,
  type Fix,
  printedCode,
  replacementOf,
} from "../diagnostics/mod.ts";
import { matchAt, type Span, spanOf, textOf } from "../source/mod.ts";
import { blocksOf, isControl, type Node, type Text } from "../syntax/mod.ts";
import { expressionOf } from "../typescript/mod.ts";
import { type LintContext, readsOnlyVariables } from "./context.ts";
import { TEXT_RULES } from "./text_rules.ts";

const JUMP = /^(?:return(?:\s*[(;]| null;?)?|(break|continue);?)$/;
const CALL_AS_STATEMENT = /(?<=\n[ \t]*)@/y;
const SPARE_SIGN = /[;)][ \t]*\n/y;

/** Text with none of these fits no rule, and most text has none. */
const MAY_BE_CODE =
  /[@(=]|^\/[/*]|&&|\+\+|\w--|[/\\]\w+>|\b(?:if|unless|for|each) |^else$/;
const PATTERNS = TEXT_RULES.map(({ pattern }) => new RegExp(pattern, "gm"));
/** How far around a piece of text the rules may look. */
const MARGIN = 300;

const remove = (what: string, ...spans: Span[]): Fix => ({
  title: `Remove ${what}`,
  edits: spans.map((span) => ({ span: spanOf(span), text: "" })),
});

/** Checks one node that is not in a sample of code. */
export function lintPrintedCode(
  context: LintContext,
  node: Node,
  scope: Scope,
): void {
  const { text } = context;
  const { start, end } = node;
  if (node.kind === "for") lintJumps(context, node.body.nodes, "loop");
  if (node.kind === "text") {
    lintText(context, node, scope);
  } else if (isControl(node) && text[start - 1] === "@") {
    const span = { start: start - 1, end: start };
    const help = "remove it: `@` goes only before a component";
    context.report(
      printedCode(span, "this `@`", help, {
        ...remove("`@`", span),
        certain: true,
      }),
    );
  } else if (
    node.kind === "call" && matchAt(SPARE_SIGN, text, end) &&
    matchAt(CALL_AS_STATEMENT, text, start)
  ) {
    const span = { start: end, end: end + 1 };
    const sign = `\`${text[end]}\``;
    const help = `remove it, or write \`{"${text[end]}"}\` if it is text`;
    context.report(printedCode(span, `this ${sign}`, help, remove(sign, span)));
  }
}

/** Checks the markup of a component or a loop. In an element, these are words. */
export function lintJumps(
  context: LintContext,
  nodes: readonly Node[],
  owner: "component" | "loop",
): void {
  for (const node of nodes) {
    // A nested loop is checked in its own turn.
    if (owner === "loop" && node.kind === "for") continue;
    for (const block of isControl(node) ? blocksOf(node) : []) {
      lintJumps(context, block.nodes, owner);
    }
    const jump = node.kind === "text" && JUMP.exec(textOf(context.text, node));
    if (!jump || (owner === "loop") !== (jump[1] !== undefined)) continue;
    const help = jump[1]
      ? "a loop cannot jump: filter or slice its items, or use `if`"
      : "remove it: a component prints all of its markup, and " +
        "`if … { … } else { … }` chooses a part";
    // Only a `return` of the component's last markup can simply go.
    const last = nodes.findLast(({ kind }) => kind !== "space");
    const isFinal = /^return\s*\(?$/.test(jump[0]) && last &&
      context.text.startsWith("\n}", last.end);
    const closer =
      last?.kind === "text" && /^\)?;?$/.test(textOf(context.text, last))
        ? [last]
        : [];
    const fix = isFinal ? remove("`return`", node, ...closer) : undefined;
    context.report(
      printedCode(node, `this \`${jump[1] ?? "return"}\``, help, fix),
    );
  }
}

/** Reports what the table of rules finds in a piece of text. */
function lintText(context: LintContext, node: Text, scope: Scope): void {
  if (!MAY_BE_CODE.test(textOf(context.text, node))) return;
  const offset = Math.max(0, node.start - MARGIN);
  const around = context.text.slice(offset, node.end + MARGIN);
  const reported = new Set<number>();
  for (const [i, rule] of TEXT_RULES.entries()) {
    const pattern = PATTERNS[i];
    pattern.lastIndex = node.start - offset;
    for (let match; (match = pattern.exec(around));) {
      const start = offset + match.index;
      if (start >= node.end) break;
      const groups = match.groups ?? {};
      const { code, component, first } = groups;
      if (
        reported.has(start) || first !== undefined && start > node.start ||
        code && !readsOnlyVariables(expressionOf(code), scope) ||
        component && !context.isComponent(component, scope)
      ) continue;
      reported.add(start);
      const span = { start, end: start + match[0].length };
      const text = replacementOf(rule, groups, undefined) ?? "";
      const { help = "", fixes } = adviceOf(rule, text, [{ span, text }]);
      context.report(printedCode(span, rule.message, help, fixes?.[0]));
    }
  }
}
