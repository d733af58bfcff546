/** Misspelt names of fragments in a project's own TypeScript. @module */
import type { Diagnostic } from "../../diagnostics/mod.ts";
import { misspeltFragment } from "../../diagnostics/html.ts";
import { matchAt } from "../../source/mod.ts";
import { readTypeScript, someNode, type TsNode } from "../../typescript/mod.ts";
import { nearest } from "./names.ts";

const TRIVIA = /(?:#!.*|\s+|\/\/.*|\/\*[^]*?\*\/)*/y;

/**
 * Warns of each `{ fragment: "name" }` in a module that is nearly, but not
 * quite, one of `names`. A name that is like none may be a library's.
 */
export function fragmentWarnings(
  text: string,
  names: readonly string[],
): Diagnostic[] {
  const found: Diagnostic[] = [];
  const check = (node: TsNode | null) => {
    if (node?.type === "ArrayExpression") node.elements.forEach(check);
    if (node?.type === "ConditionalExpression") {
      [node.consequent, node.alternate].forEach(check);
    }
    if (node?.type !== "Literal" || typeof node.value !== "string") return;
    const guess = nearest(node.value, names);
    if (guess) found.push(misspeltFragment(node, node.value, guess));
  };
  for (
    let at = 0;
    (at += matchAt(TRIVIA, text, at)?.length ?? 0) < text.length;
  ) {
    const piece = readTypeScript(text, at, "declaration");
    if (typeof piece !== "object" || !("ast" in piece)) break;
    at = piece.end;
    someNode(piece.ast, (node) => {
      const isOption = node.type === "Property" && !node.computed &&
        node.key.type === "Identifier" && node.key.name === "fragment";
      if (isOption) check(node.value);
      return false;
    });
  }
  return found;
}
