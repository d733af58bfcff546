/** Keeps a file's text in memory, and notices when the file changes. @module */
import { normalizeLineEnds } from "@ruitl/compiler";
import { fileDiagnostic } from "./file_error.ts";
import { isYoung, stampOf } from "./paths.ts";
import { type ProjectDiagnostic, UserError } from "../report/mod.ts";

/** Reads a file's text. It may throw a {@linkcode UserError}. */
export type Reader = (path: string, info: Deno.FileInfo) => string;

/** The text of a file, which is read again only when it may have changed. */
export class CachedFile {
  readonly path: string;
  /** Undefined if the file is missing or cannot be read. */
  text: string | undefined;
  /** Why it could not be read. Empty if the file is only missing. */
  diagnostics: readonly ProjectDiagnostic[] = [];
  #read: Reader;
  #stamp: string | undefined;

  constructor(path: string, read: Reader) {
    this.path = path;
    this.#read = read;
  }

  /** Reads the file again if need be, and returns whether its text changed. */
  refresh(): boolean {
    const before = this.text;
    try {
      const info = Deno.statSync(this.path);
      const stamp = stampOf(info);
      if (stamp === this.#stamp) return false;
      this.assume(this.#read(this.path, info));
      // A file written just now could change again within the same clock tick.
      if (!isYoung(info)) this.#stamp = stamp;
    } catch (error) {
      this.assume(undefined);
      if (error instanceof UserError) this.diagnostics = error.diagnostics;
      else if (!(error instanceof Deno.errors.NotFound)) {
        this.diagnostics = [fileDiagnostic("read", this.path, error)];
      }
    }
    return this.text !== before;
  }

  /** Records what has just been written, or that the file has been removed. */
  assume(text: string | undefined): void {
    this.text = text;
    this.diagnostics = [];
    this.#stamp = undefined;
  }
}

/** A file that we generate. Git may have checked it out with CRLF. */
export function generatedFile(path: string): CachedFile {
  const read = () => normalizeLineEnds(Deno.readTextFileSync(path));
  return new CachedFile(path, () => read().replace(/^\uFEFF/, ""));
}
