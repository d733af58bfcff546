/** Folding ranges. @module */
import type { Node, Span } from "@ruitl/compiler";
import { childListsOf, walk } from "@ruitl/compiler/editor";
import type { FoldingRange } from "vscode-languageserver/node";
import type { TemplateFile } from "../workspace/mod.ts";

/** What can be folded. A closing brace or tag stays in sight. */
export function foldingRanges(file: TemplateFile): FoldingRange[] {
  const { declarations, comments } = file.template;
  const byLine = new Map<number, FoldingRange>();
  const fold = (span: Span, kind?: "comment" | "imports") => {
    const startLine = file.position(span.start).line;
    const endLine = file.position(span.end).line - (kind ? 0 : 1);
    if (endLine > startLine && !byLine.has(startLine)) {
      byLine.set(startLine, { startLine, endLine, kind });
    }
  };
  const imports = declarations.filter(({ kind }) => kind === "import");
  for (const run of runsOf(imports, file.text)) fold(run, "imports");
  for (const run of runsOf(comments, file.text)) fold(run, "comment");
  for (const declaration of declarations) {
    fold(declaration);
    if (declaration.kind === "component" && declaration.props) {
      fold(declaration.props);
    }
    childListsOf(declaration).forEach((list) => fold(list));
    walk([declaration], (node) => {
      if (node.kind === "verbatim" && node.role === "comment") {
        fold(node, "comment");
      }
      for (const span of partsOf(node)) fold(span);
    });
  }
  return [...byLine.values()].sort((a, b) => a.startLine - b.startLine);
}

function partsOf(node: Node): Span[] {
  const lists = childListsOf(node);
  if (node.kind === "element" || node.kind === "value") return [node, ...lists];
  if (node.kind === "match") return [node.braces, ...lists];
  return node.kind === "call" ? [...lists, node.list] : lists;
}

/** Joins spans that follow each other line by line. */
function runsOf(spans: readonly Span[], text: string): Span[] {
  const runs: Span[] = [];
  for (const { start, end } of spans) {
    const last = runs.at(-1);
    if (last && /^[ \t]*\n[ \t]*$/.test(text.slice(last.end, start))) {
      last.end = end;
    } else runs.push({ start, end });
  }
  return runs;
}
