/** Warnings for text that was probably meant as code. @module */
import type { Node, Text } from "../syntax/ast.ts";
import { printedCode } from "../diagnostics/near_misses.ts";
import { matchAt } from "../source/match.ts";
import { textOf } from "../source/span.ts";
import { blocksOf, isControl } from "../syntax/walk.ts";
import type { Checker } from "./checker.ts";
import type { Scope } from "./scope.ts";

/** With markup after it on its line, `//` is more likely to be a separator. */
const COMMENT = /\/\/ +\p{L}[^\n<{]*(?=\n)|\/\*[^\n<{]*\*\/(?= *\n)/uy;
const BRACELESS_IF = /^if ?\(!?([A-Za-z_$][\w$]*)[^\n]*\)$/;
const STATEMENT =
  /(?<=\n[ \t]*)[a-z][\w.]*(?:\([^\n<]*\)|\+\+|--| [-+]?= [^\n<]+);(?= *\n)/y;
const JUMP = /^(?:return(?:\s*[(;]| null;?)?|(break|continue);?)$/;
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
  if (node.kind === "for") checkJumps(checker, node.body.nodes, "loop");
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

/** Checks the markup of a component or a loop. In an element, these are words. */
export function checkJumps(
  checker: Checker,
  nodes: readonly Node[],
  owner: "component" | "loop",
): void {
  for (const node of nodes) {
    // A nested loop is checked in its own turn.
    if (owner === "loop" && node.kind === "for") continue;
    for (const block of isControl(node) ? blocksOf(node) : []) {
      checkJumps(checker, block.nodes, owner);
    }
    const jump = node.kind === "text" && JUMP.exec(textOf(checker.text, node));
    if (!jump || (owner === "loop") !== (jump[1] !== undefined)) continue;
    const help = jump[1]
      ? "a loop cannot jump: filter or slice its items, or use `if`"
      : "remove it: a component prints all of its markup, and " +
        "`if … { … } else { … }` chooses a part";
    checker.report(printedCode(node, `this \`${jump[1] ?? "return"}\``, help));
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
  const statement = matchAt(STATEMENT, text, start);
  if (statement) {
    const help = "markup has no statement but `const`; move it to a function";
    const span = { start, end: start + statement.length };
    report(printedCode(span, "this statement", help));
  }
  const name = BRACELESS_IF.exec(textOf(text, node))?.[1];
  if (name && scope.has(name)) {
    report(
      printedCode(node, "this `if`", "a block needs braces: `if a { … }`"),
    );
  }
}
