/** One template, its generated file, and whether the two agree. @module */
import {
  type CompileOptions,
  type ComponentIndex,
  dependenciesAreUnchanged,
  type Export,
  exportsOf,
  hash,
  isGenerated,
  outputPathOf,
  pairComponents,
  parse,
  parseAsync,
  type Signature,
  type Template,
} from "@ruitl/compiler";
import { join } from "@std/path";
import { CachedFile, generatedFile, readSource } from "../fs/mod.ts";
import {
  displayPath,
  isError,
  locateDiagnostics,
  plainError,
  type ProjectDiagnostic,
} from "../report/mod.ts";
import { type Outline, outlineOf, type Output, outputOf } from "./steps.ts";

/** A compilation without errors, with hashes in place of texts. It is plain data. */
export interface CompileRecord extends Omit<Output, "code"> {
  sourceHash: string;
  codeHash: string;
  outline: Outline;
}

/** A template and its generated file. */
export class TemplateFile {
  /** Its path in the template folder, with `/`. */
  readonly name: string;
  readonly options: CompileOptions;
  readonly source: CachedFile;
  readonly generatedFile: CachedFile;
  /** What other templates are compiled against, as of {@linkcode declare}. */
  signatures: readonly Signature[] = [];
  /** From the last {@linkcode build}. */
  diagnostics: readonly ProjectDiagnostic[] = [];
  /** The last compilation without errors, in this run or an earlier one. */
  record: CompileRecord | undefined;
  #sourceHash: string | undefined;
  #codeHash: string | undefined;
  #outline: Outline | undefined;
  /** Kept from {@linkcode declare} to {@linkcode build}. */
  #parsed: Template | undefined;

  constructor(
    root: string,
    name: string,
    options: CompileOptions,
    record?: CompileRecord,
  ) {
    this.options = options;
    this.name = name;
    this.record = record;
    this.source = new CachedFile(
      join(root, name),
      (path, info) => readSource(path, info).text,
    );
    this.generatedFile = generatedFile(join(root, outputPathOf(name)));
  }

  /**
   * Looks at both files, and tells whether either has changed. Asking for a
   * missing file is slow, so the caller says if it knows that there is none.
   */
  refresh(isNeverCompiled = false): boolean {
    const { source, generatedFile, record } = this;
    const sourceChanged = source.refresh();
    const codeChanged = !isNeverCompiled && generatedFile.refresh();
    if (codeChanged) this.#codeHash = hashOf(generatedFile);
    if (sourceChanged) {
      this.#sourceHash = hashOf(source);
      const isRecorded = record?.sourceHash === this.#sourceHash;
      this.#outline = isRecorded ? record?.outline : undefined;
      this.#parsed = undefined;
    }
    return sourceChanged || codeChanged;
  }

  /** Whether only parsing the source can tell what it declares. */
  get needsParsing(): boolean {
    return this.source.text !== undefined && !this.#outline;
  }

  /**
   * Works out the signatures. It parses only if it must, and has been given no
   * `outline` from a worker.
   */
  async declare(modExports: readonly Export[], outline?: Outline) {
    if (this.needsParsing) {
      this.#outline = outline ??
        outlineOf(this.#parsed = await parseAsync(this.source.text!));
    }
    const { signatures = [], hasSyntaxErrors = true } = this.#outline ?? {};
    this.signatures = hasSyntaxErrors
      ? uncheckedSignatures(signatures, this.exportsOnDisk(modExports))
      : signatures;
  }

  /** Whether the generated file is what the source gives among these components. */
  isFresh(index: ComponentIndex): boolean {
    const { record } = this;
    return record !== undefined && this.#matchesRecord() &&
      dependenciesAreUnchanged(record.dependencies, this.name, index);
  }

  /**
   * Finds the diagnostics, and gives the code if that needs writing. It compiles
   * only if it must, and has been given no `output` from a worker.
   */
  async build(
    index: ComponentIndex,
    output?: Output,
  ): Promise<string | undefined> {
    const { name, source: { path, text, diagnostics } } = this;
    if (text === undefined) {
      this.diagnostics = diagnostics.length > 0
        ? diagnostics
        : brokenLink(path);
      return undefined;
    }
    if (this.record && this.isFresh(index)) {
      this.diagnostics = locateDiagnostics(path, text, this.record.diagnostics);
      return undefined;
    }

    const { code, ...rest } = output ??
      outputOf(
        this.#parsed ?? await parseAsync(text),
        name,
        index,
        this.options,
      );
    this.#parsed = undefined;
    this.diagnostics = [
      ...locateDiagnostics(path, text, rest.diagnostics),
      ...this.#whyUnwritable(),
    ];
    if (this.diagnostics.some(isError)) return undefined;
    this.record = {
      ...rest,
      sourceHash: this.#sourceHash!,
      codeHash: hash(code),
      outline: this.#outline!,
    };
    return code === this.generatedFile.text ? undefined : code;
  }

  /** Notes that the code from {@linkcode build} is now on disk. */
  wrote(code: string): void {
    this.generatedFile.assume(code);
    this.#codeHash = this.record?.codeHash;
  }

  /**
   * What the generated file exports as it stands, up to date or not. If it
   * cannot be read, the answer is `modExports`: what `mod.ts` has from it.
   */
  exportsOnDisk(modExports: readonly Export[]): readonly Export[] {
    const { text, diagnostics } = this.generatedFile;
    if (text === undefined) return diagnostics.length > 0 ? modExports : [];
    // Generated code is imports and declarations, so it reads as a template.
    return isGenerated(text) ? pairComponents(exportsOf(parse(text))) : [];
  }

  #matchesRecord(): boolean {
    return this.record?.sourceHash === this.#sourceHash &&
      this.record?.codeHash === this.#codeHash;
  }

  #whyUnwritable(): readonly ProjectDiagnostic[] {
    const { path, text, diagnostics } = this.generatedFile;
    if (text === undefined || isGenerated(text)) return diagnostics;
    return [notGenerated(path)];
  }
}

/** The error for a user's own file that has the name of one that we write. */
export function notGenerated(path: string): ProjectDiagnostic {
  const message = `${displayPath(path)} was not generated by ruitl, so ` +
    "it is left as it is; rename or remove it";
  return plainError("not-generated", message, { path });
}

function hashOf({ text }: CachedFile): string | undefined {
  return text === undefined ? undefined : hash(text);
}

/**
 * What a broken file declares cannot be trusted, and its callers should not be
 * blamed for that. So its last good components stay known, and calls to any of
 * its components go unchecked.
 */
function uncheckedSignatures(
  declared: readonly Signature[],
  lastGood: readonly Export[],
): Signature[] {
  const lost = lastGood
    .filter(({ name, kind }) =>
      kind === "component" && !declared.some((it) => it.name === name)
    )
    .map(({ name }) => ({ name, fragments: [], calls: [] }));
  return [...declared, ...lost]
    .map((signature) => ({ ...signature, hasBody: true, props: null }));
}

/** A listed file that is not there is a broken link, or has just been removed. */
function brokenLink(path: string): ProjectDiagnostic[] {
  try {
    const target = Deno.readLinkSync(path);
    const message = `cannot read ${displayPath(path)}: it is a link to ` +
      `${target}, which does not exist`;
    return [plainError("cannot-read", message, { path })];
  } catch {
    return [];
  }
}
