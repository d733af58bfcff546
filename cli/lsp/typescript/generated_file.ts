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
import { SpanIndex, textOf } from "@ruitl/compiler/editor";
import {
  type Snapshot,
  type TemplateFile,
  Text,
  touches,
  uriOfPath,
} from "../workspace/mod.ts";

const GENERATED_IMPORT = /^(?:import|export|\}) .*?"(\.[^"]*_ruitl\.ts)"/gm;

/** The code for one version of a template. */
export class GeneratedFile extends Text {
  readonly path: string;
  readonly uri: string;
  #copies: Mapping[] | undefined;
  #copiesByCode: SpanIndex<Mapping> | undefined;

  constructor(readonly file: TemplateFile, readonly compiled: Compiled) {
    super(compiled.code);
    this.path = outputPathOf(file.path);
    this.uri = uriOfPath(this.path);
  }

  /** The URIs of the generated modules that it imports. */
  imports(): string[] {
    return Array.from(
      this.text.matchAll(GENERATED_IMPORT),
      ([, specifier]) => new URL(specifier, this.uri).href,
    );
  }

  /** Maps an offset in the template's TypeScript to the generated code. */
  toGenerated(offset: number): number | undefined {
    const copy = this.copies.find(({ source }) => touches(source, offset));
    return copy && copy.generated.start + offset - copy.source.start;
  }

  /** The spans of the template that a span of generated code was copied from. */
  toSource({ start, end }: Span): Span[] {
    this.#copiesByCode ??= new SpanIndex(this.copies, (one) => one.generated);
    return this.#copiesByCode.touching({ start, end })
      .filter(({ generated }) =>
        touches(generated, start) && touches(generated, end)
      )
      .map(({ source, generated }) => {
        const shift = source.start - generated.start;
        return { start: start + shift, end: end + shift };
      });
  }

  /** The construct in the template that some code was written for. */
  originOf(span: Span): Span {
    const size = ({ generated }: Mapping) => generated.end - generated.start;
    return this.toSource(span)[0] ??
      this.compiled.mappings
        .filter(({ generated }) => touches(generated, span.start))
        .sort((a, b) => size(a) - size(b))[0]?.source ??
      { start: 0, end: 0 };
  }

  private get copies(): Mapping[] {
    if (this.#copies) return this.#copies;
    const copies = this.compiled.mappings.filter(({ role }) => role === "copy");
    return this.#copies = copies.concat(
      repeatsIn(this.file).flatMap((pair) => repeatedMappings(copies, ...pair)),
    );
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
