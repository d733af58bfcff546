/** `// ruitl-ignore code`, which silences a warning in what follows it. @module */
import { isBlank, type Template, walk } from "../syntax/mod.ts";
import type { Diagnostic } from "../diagnostics/mod.ts";
import { type Span, SpanIndex, textOf } from "../source/mod.ts";

/** A comment that silences warnings, and the codes that it lists. */
export const IGNORE =
  /^\/[/*]\s*ruitl-ignore\s+([a-z][a-z,\s-]*?)\s*(?:--|:|\*\/|$)/;

/** Drops the warnings that a comment before their node or attribute names. */
export function withoutSilenced(
  template: Template,
  diagnostics: readonly Diagnostic[],
): Diagnostic[] {
  const silenced = new SpanIndex(
    template.text.includes("ruitl-ignore") ? silencedSpans(template) : [],
    ({ span }) => span,
  );
  return diagnostics.filter(({ severity, code, span: { start } }) =>
    severity === "error" ||
    !silenced.touching({ start, end: start }).some(({ codes, span }) =>
      codes.includes(code) && span.start <= start && start < span.end
    )
  );
}

function silencedSpans(template: Template): { codes: string[]; span: Span }[] {
  const targets: Span[] = [];
  for (const declaration of template.declarations) {
    targets.push(declaration);
    walk([declaration], (node) => {
      if (!isBlank(node)) targets.push(node);
      if (node.kind === "element") {
        node.attributes.forEach((item) => targets.push(item));
      }
    });
  }
  targets.sort((a, b) => a.start - b.start);
  let next = 0;
  return template.comments.flatMap((comment) => {
    const codes = IGNORE.exec(textOf(template.text, comment))?.[1].split(
      /[\s,]+/,
    );
    while (next < targets.length && targets[next].start < comment.end) next++;
    return codes && next < targets.length ? { codes, span: targets[next] } : [];
  });
}
