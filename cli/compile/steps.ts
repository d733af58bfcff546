/** The two steps that a template goes through, on this thread or a worker. @module */
import {
  compile,
  type Compiled,
  type CompileOptions,
  type ComponentIndex,
  type Export,
  exportsOf,
  hasErrors,
  type Signature,
  signaturesOf,
  type Template,
} from "@ruitl/compiler";

/** What the rest of the folder needs to know of a parsed template. */
export interface Outline {
  signatures: Signature[];
  exports: Export[];
  hasSyntaxErrors: boolean;
}

/** A compiled template, less the mappings, which are costly to send or store. */
export type Output = Omit<Compiled, "mappings">;

/** The first step, which needs no other template. */
export function outlineOf(template: Template): Outline {
  return {
    signatures: signaturesOf(template),
    exports: exportsOf(template),
    hasSyntaxErrors: hasErrors(template.diagnostics),
  };
}

/** The second step, once the index holds every template's signatures. */
export function outputOf(
  template: Template,
  name: string,
  index: ComponentIndex,
  options: CompileOptions,
): Output {
  const { mappings: _, ...output } = compile(template, name, index, options);
  return output;
}
