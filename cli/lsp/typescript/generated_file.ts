/** A template's generated code, and the mapping between the two. @module */
import {
  compile,
  type Compiled,
  type CompileOptions,
  type ComponentIndex,
  dependenciesAreUnchanged,
  type Mapping,
  outputPathOf,
  type Span,
} from "@ruitl/compiler";
import { textOf } from "@ruitl/compiler/editor";
import {
  Projection,
  type Snapshot,
  type TemplateFile,
  touches,
  uriOfPath,
} from "../workspace/mod.ts";

const GENERATED_IMPORT = /^(?:import|export|\}) .*?"(\.[^"]*_ruitl\.ts)"/gm;

/** The code for one version of a template. */
export class GeneratedFile extends Projection {
  constructor(readonly template: TemplateFile, readonly compiled: Compiled) {
    const uri = uriOfPath(outputPathOf(template.path));
    const copies = compiled.mappings.filter(({ role }) => role === "copy");
    const repeats = repeatsIn(template)
      .flatMap((pair) => repeatedMappings(copies, ...pair));
    super(template, uri, "typescript", compiled.code, [...copies, ...repeats]);
  }

  /** The URIs of the generated modules that it imports. */
  imports(): string[] {
    return Array.from(
      this.text.matchAll(GENERATED_IMPORT),
      ([, specifier]) => new URL(specifier, this.uri).href,
    );
  }

  /** Where a name that the code declares is in the template, if it is there at all. */
  originOf(span: Span): Span[] {
    // A span from the very start is the module itself.
    if (span.start === 0) return [{ start: 0, end: 0 }];
    const origin = this.toSource(span)[0] ??
      this.compiled.mappings.find(({ role, generated }) =>
        role === "name" && touches(generated, span.start)
      )?.source;
    return origin ? [origin] : [];
  }
}

/**
 * Pairs each part of a `component` block with its exact repeat in the `ruitl`
 * head. The two share one piece of generated code.
 */
function repeatsIn({ outline, text }: TemplateFile): [Span, Span][] {
  return outline.components.flatMap(({ props, declaration, definition }) => [
    ...props.flatMap(({ node, repeated }) =>
      (["name", "type", "default", "where"] as const)
        .map((part) => [node[part], repeated?.[part]])
    ),
    ...(["name", "type"] as const).map((part) =>
      [declaration?.props, definition?.parameters]
        .map((list) => list?.items.find(({ rest }) => rest)?.[part])
    ),
    ...(declaration?.typeParameters ?? [])
      .map((first, i) => [first, definition?.typeParameters[i]]),
  ]).filter((pair): pair is [Span, Span] & typeof pair => {
    const [first, again] = pair;
    return !!first && !!again && textOf(text, first) === textOf(text, again);
  });
}

function repeatedMappings(
  copies: Mapping[],
  first: Span,
  again: Span,
): Mapping[] {
  const shift = again.start - first.start;
  return copies
    .filter(({ source }) =>
      source.start >= first.start && source.end <= first.end
    )
    .map(({ source: { start, end }, ...rest }) => ({
      ...rest,
      source: { start: start + shift, end: end + shift },
    }));
}

const known = new WeakMap<
  TemplateFile,
  {
    generated: GeneratedFile;
    name: string;
    index: ComponentIndex;
    options: CompileOptions;
  }
>();

/** Compiles a template, unless neither it nor what it uses has changed. */
export function generatedFileOf(
  file: TemplateFile,
  snapshot: Snapshot,
): GeneratedFile {
  const folder = snapshot.folderOf(file);
  const { index } = folder;
  const name = folder.nameOf(file);
  const options = snapshot.layout.optionsOf(folder.location);
  const last = known.get(file);
  const holds = last?.name === name &&
    JSON.stringify(last.options) === JSON.stringify(options) &&
    (last.index === index || isFresh(last.generated, name, index));
  const generated = holds
    ? last.generated
    : new GeneratedFile(file, compile(file.template, name, index, options));
  known.set(file, { generated, name, index, options });
  return generated;
}

/**
 * Code with diagnostics is never reused: a "did you mean" depends on every
 * component's name, and its dependencies are only those in use.
 */
function isFresh(
  { compiled }: GeneratedFile,
  name: string,
  index: ComponentIndex,
): boolean {
  return compiled.diagnostics.length === 0 &&
    dependenciesAreUnchanged(compiled.dependencies, name, index);
}
