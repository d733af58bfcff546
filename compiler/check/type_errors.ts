import type { Template } from "../ast.ts";
import type { Compiled } from "../compile.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { typeError } from "../diagnostics/types.ts";
import type { Span } from "../source/span.ts";

/** What TypeScript says of a range of generated code. */
export interface TypeScriptError {
  code: number | string;
  message: string;
  span: Span;
}

/** One error as a diagnostic in the template. */
export function translateTypeError(
  { message, span }: TypeScriptError,
  _template: Template,
  { mappings }: Compiled,
): Diagnostic | undefined {
  const mapping = mappings.find(({ generated }) =>
    generated.start <= span.start && span.end <= generated.end
  );
  if (!mapping) return;
  const by = mapping.source.start - mapping.generated.start;
  const place = mapping.role === "copy"
    ? { start: span.start + by, end: span.end + by }
    : mapping.source;
  return typeError(place, { message });
}

/** All the errors of one file. */
export function translateTypeErrors(
  errors: readonly TypeScriptError[],
  template: Template,
  compiled: Compiled,
): Diagnostic[] {
  return errors.flatMap((error) =>
    translateTypeError(error, template, compiled) ?? []
  );
}
