/** Carries out, and records, the writes and removals of one run. @module */
import { dirname } from "@std/path";
import {
  fileDiagnostic,
  onFile,
  type StagedFile,
  stageFile,
} from "../fs/mod.ts";
import {
  diagnosticsOf,
  type ProjectDiagnostic,
  UserError,
} from "../report/mod.ts";

/** What one run does to generated files, or in a dry run, would do. */
export class Changes {
  readonly written: string[] = [];
  readonly removed: string[] = [];
  readonly diagnostics: ProjectDiagnostic[] = [];
  readonly dryRun: boolean;
  #unwritable = new Set<string>();

  constructor(dryRun: boolean) {
    this.dryRun = dryRun;
  }

  /** Prepares a write. Undefined, with a diagnostic noted, if it cannot be done. */
  stage(path: string, text: string): StagedFile | undefined {
    if (this.dryRun) return { commit() {}, discard() {} };
    const folder = dirname(path);
    if (this.#unwritable.has(folder)) return undefined;
    try {
      return stageFile(path, text);
    } catch (error) {
      // Only a new, hidden file was tried, so it is the folder that is at fault.
      const cause = error instanceof UserError ? error.cause : error;
      this.#unwritable.add(folder);
      this.diagnostics.push(fileDiagnostic("write in", folder, cause));
    }
  }

  /** Finishes a write, and tells whether it worked. */
  commit(path: string, staged: StagedFile): boolean {
    return this.#attempt(() => {
      staged.commit();
      this.written.push(path);
      return true;
    }) ?? false;
  }

  /** Both steps at once. */
  write(path: string, text: string): boolean {
    const staged = this.stage(path, text);
    return staged !== undefined && this.commit(path, staged);
  }

  /** Makes a folder if it is missing, and tells whether that worked. */
  makeFolder(path: string): boolean {
    const make = () => Deno.mkdirSync(path, { recursive: true });
    return this.dryRun ||
      (this.#attempt(() => (onFile("create", path, make), true)) ?? false);
  }

  remove(path: string): void {
    try {
      if (!this.dryRun) Deno.removeSync(path);
      this.removed.push(path);
    } catch (error) {
      if (error instanceof Deno.errors.NotFound) return;
      this.diagnostics.push(fileDiagnostic("remove", path, error));
    }
  }

  /** Gives a file another spelling of the same name. */
  respell(path: string, spelling: string): void {
    if (this.dryRun) return;
    const rename = () => Deno.renameSync(path, spelling);
    this.#attempt(() => onFile("write", spelling, rename));
  }

  #attempt<T>(step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      this.diagnostics.push(...diagnosticsOf(error));
    }
  }
}
