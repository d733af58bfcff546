/** Finds the names that a template declares and never reads. @module */
import type { Span } from "@ruitl/compiler";
import { textOf } from "@ruitl/compiler/editor";
import {
  type Diagnostic,
  DiagnosticSeverity,
  DiagnosticTag,
} from "vscode-languageserver/node";
import { generatedCodeOf, type Query } from "../query/mod.ts";
import { mentionAt } from "../syntax/mod.ts";
import { touches } from "../workspace/mod.ts";

/** Hints that fade them, if the editor can do that. `items` are TypeScript's. */
export function unusedNames(query: Query, items: Diagnostic[]): Diagnostic[] {
  const { file, capabilities } = query;
  const tags = [DiagnosticTag.Unnecessary];
  const known = capabilities.textDocument?.publishDiagnostics?.tagSupport;
  if (!known?.valueSet.includes(tags[0])) return [];
  const code = generatedCodeOf(query);
  const spans = items.filter((item) => item.tags?.includes(tags[0]))
    .flatMap(({ range }): Span[] => {
      const span = code.span(range);
      const isImport = code.text.startsWith("import ", span.start);
      // An import that is unused as a whole is reported as a whole.
      return isImport
        ? file.template.declarations.flatMap((one) =>
          one.kind === "import" ? one.bindings.map(({ local }) => local) : []
        ).filter(({ start }) => touches(span, code.toGenerated(start) ?? -1))
        : code.toSource(span);
    })
    .filter(({ start }) => !mentionAt(query, start)?.entity.prop);
  // Generated code takes out only the props that are read, so TypeScript cannot tell.
  const props = file.outline.components.flatMap((
    { definition, props, reads },
  ) =>
    definition && !reads.has("props")
      ? props.filter(({ name }) => !reads.has(name)).map(({ node }) =>
        node.name
      )
      : []
  );
  return [...spans, ...props].map((span) => ({
    range: file.range(span),
    severity: DiagnosticSeverity.Hint,
    code: "unused",
    source: "ruitl",
    message: `\`${textOf(file.text, span)}\` is never used`,
    tags,
  }));
}
