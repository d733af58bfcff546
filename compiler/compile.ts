/** Runs the phases after parsing, for one template. @module */
import {
  analyze,
  type CompileOptions,
  type ComponentIndex,
  Lookups,
} from "./analyze/mod.ts";
import type { Template } from "./syntax/mod.ts";
import { generate, headerOf, type Mapping, shifted } from "./codegen/mod.ts";
import { type Dependencies, dependenciesOf } from "./dependencies.ts";
import { diagnose } from "./diagnose.ts";
import type { Diagnostic } from "./diagnostics/mod.ts";
import { externalCssOf } from "./lower/mod.ts";

/** What one template compiles to. */
export interface Compiled {
  /** With errors, this is only the nearest thing, for an editor to work on. */
  code: string;
  /** Where the parts of the code come from. */
  mappings: Mapping[];
  /** Its scoped CSS, for a project that sends that to a file. */
  css: string;
  /** The parser's too, in order of their places. */
  diagnostics: Diagnostic[];
  /** What the result depends on, apart from the template itself. */
  dependencies: Dependencies;
}

/**
 * Compiles the template at `path`, which is relative to its template folder.
 * The index holds the signatures of that folder's files, this one included.
 *
 * @example
 * ```ts
 * import { compile, ComponentIndex, parse, signaturesOf } from "@ruitl/compiler";
 * import { assertStringIncludes } from "@std/assert";
 *
 * const template = parse("ruitl Hello(name: string) { <p>Hello, {name}</p> }");
 * const index = new ComponentIndex();
 * index.set("Hello.ruitl", signaturesOf(template));
 *
 * const { code } = compile(template, "Hello.ruitl", index);
 * assertStringIncludes(code, "export function Hello(props: HelloProps)");
 * ```
 */
export function compile(
  template: Template,
  path: string,
  index: ComponentIndex,
  options: CompileOptions = {},
): Compiled {
  const lookups = new Lookups(index, path);
  const analysis = analyze(template, lookups, options);
  const { code, mappings } = generate(analysis);
  const header = headerOf(path);
  return {
    code: header + code,
    mappings: shifted(mappings, header.length),
    css: externalCssOf(analysis),
    diagnostics: diagnose(analysis),
    dependencies: dependenciesOf(lookups),
  };
}
