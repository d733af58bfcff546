import { docCommentAt } from "../analyze/mod.ts";
import type { Span } from "../source/mod.ts";
import type { Generator } from "./generator.ts";
import type { Output } from "./output.ts";

/** Writes the comments above the first of these nodes that has any, as JSDoc. */
export function doc(
  g: Generator,
  out: Output,
  ...nodes: (Span | undefined)[]
): void {
  const text = nodes
    .map((node) => node && docCommentAt(g.analysis.template, node.start))
    .find(Boolean);
  if (!text) return;
  const lines = text.replaceAll("*/", "*\\/").split("\n");
  if (lines.length === 1) return void out.line(`/** ${lines[0]} */`);
  out.line("/**");
  for (const line of lines) out.line(` * ${line}`.trimEnd());
  out.line(" */");
}
