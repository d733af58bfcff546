/** Warnings for text that was probably meant as code. @module */
import type { Node, Text } from "../ast.ts";
import { printedCode } from "../diagnostics/near_misses.ts";
import { textOf } from "../source/span.ts";
import { blocksOf, isControl } from "../walk.ts";
import type { Checker } from "./checker.ts";
import type { Scope } from "./scope.ts";

/** With markup after it on its line, `//` is more likely to be a separator. */
const COMMENT = /\/\/ +\p{L}[^\n<{]*(?=\n)|\/\*[^\n<{]*\*\/(?= *\n)/uy;
const BRACELESS_IF = /^if ?\(!?([A-Za-z_$][\w$]*)[^\n]*\)$/;
const CALL_AS_STATEMENT = /(?<=\n[ \t]*)@/y;
const SEMICOLON = /;[ \t]*\n/y;

/** Checks one node that is not in a sample of code. */
export function checkPrintedCode(
  checker: Checker,
  node: Node,
  scope: Scope,
): void {
  const { text, report } = checker;
  const { start, end } = node;
  if (node.kind === "text") checkText(checker, node, scope);
  else if (isControl(node) && text[start - 1] === "@") {
    const help = "remove it: `@` goes only before a component";
    report(printedCode({ start: start - 1, end: start }, "this `@`", help));
  } else if (
    node.kind === "call" && matchAt(SEMICOLON, text, end) &&
    matchAt(CALL_AS_STATEMENT, text, start)
  ) {
    const help = 'remove it, or write `{";"}` if it is text';
    report(printedCode({ start: end, end: end + 1 }, "this `;`", help));
  }
}

/** Checks a component's outermost markup. In an element, "return" is a word. */
export function checkReturns(checker: Checker, nodes: readonly Node[]): void {
  for (const node of nodes) {
    if (isControl(node)) {
      blocksOf(node).forEach((block) => checkReturns(checker, block.nodes));
    } else if (
      node.kind === "text" &&
      /^return(?:\s*[(;]| null;?)?$/.test(textOf(checker.text, node))
    ) {
      const help = "remove it: a component prints all of its markup, and " +
        "`if … { … } else { … }` chooses a part";
      checker.report(printedCode(node, "this `return`", help));
    }
  }
}

function checkText({ text, report }: Checker, node: Text, scope: Scope): void {
  const { start } = node;
  const comment = matchAt(COMMENT, text, start);
  if (comment) {
    const help = "a comment must start its line; within one, write `{/* … */}`";
    const span = { start, end: start + comment.length };
    report(printedCode(span, "this comment", help));
  }
  const name = BRACELESS_IF.exec(textOf(text, node))?.[1];
  if (name && scope.has(name)) {
    report(
      printedCode(node, "this `if`", "a block needs braces: `if a { … }`"),
    );
  }
}

function matchAt(
  pattern: RegExp,
  text: string,
  at: number,
): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}
