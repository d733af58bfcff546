/** Says where a name comes from, if the runtime has it. @module */

/** What a template may want to import. A test compares these with the package. */
export const RUNTIME_EXPORTS: ReadonlySet<string> = new Set(
  `ClassValue Code Component ComponentContext ContextKey contextKey HtmlLike
  Provide ProvideProps RenderOptions StyleValue TextValue Trusted`.split(/\s+/),
);

/** The advice to import a name from the runtime, if it is one of its exports. */
export function importAdvice(name: string, isType = false): string | undefined {
  if (!RUNTIME_EXPORTS.has(name)) return;
  return `add \`import ${
    isType ? "type " : ""
  }{ ${name} } from "@ruitl/runtime";\``;
}
