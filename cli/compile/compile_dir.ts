/** The public functions that compile and watch a template folder. @module */
import { existingFolder, loadConfig } from "../project/mod.ts";
import { projectTrees } from "./project_trees.ts";
import { pathOf } from "../fs/mod.ts";
import {
  diagnosticsOf,
  isError,
  type ProblemReport,
  reportOf,
} from "../report/mod.ts";
import { type TemplateTree, type Update, updateAll } from "./tree.ts";
import { watchTrees } from "./watch_trees.ts";

/** What a compilation did. */
export interface CompileResult {
  /** Whether there were no errors. */
  ok: boolean;
  /** How many templates there are. */
  templates: number;
  /** The absolute paths of the files that were written. */
  written: string[];
  /** The absolute paths of the generated files that were removed. */
  removed: string[];
  /** The errors and warnings. */
  problems: ProblemReport[];
}

/** The templates or their set-up have errors. The message shows each one. */
export class CompileError extends Error {
  /** Always `"CompileError"`. */
  override name = "CompileError";
  /** The problems as data, and what was done in spite of them. */
  readonly result: CompileResult;

  /** Makes the error for a result that is not `ok`. */
  constructor(result: CompileResult) {
    const errors = result.problems.filter(isError);
    super(errors.map((problem) => problem.rendered).join("\n\n"));
    this.result = result;
  }
}

/**
 * Does what `ruitl compile` does, and prints nothing. It rejects with a
 * {@linkcode CompileError} if there are errors, once the rest is compiled.
 *
 * ```ts
 * import { compileDir } from "@ruitl/cli/mod";
 *
 * const dir = await Deno.makeTempDir();
 * await Deno.writeTextFile(`${dir}/Hi.ruitl`, "ruitl Hi() { <p>Hi</p> }");
 * const { written } = await compileDir(dir); // Hi_ruitl.ts and mod.ts
 * await Deno.remove(dir, { recursive: true });
 * ```
 *
 * @param dir The template folder. By default, the ones that the command takes.
 * @param options With `dryRun`, the result tells what would be done.
 */
export async function compileDir(
  dir?: string | URL,
  options: { dryRun?: boolean } = {},
): Promise<CompileResult> {
  const { dryRun } = options;
  const result = resultOf(await updateAll(treesIn(dir), { dryRun }));
  if (!result.ok) throw new CompileError(result);
  return result;
}

/** How to run {@linkcode watchDir}. */
export interface WatchOptions {
  /** Called after each compilation, the first included, and awaited. */
  onCompile?(result: CompileResult): void | Promise<void>;
  /** Ends the watch. */
  signal?: AbortSignal;
}

/**
 * Compiles now and after each change, as `ruitl compile --watch` does. Errors
 * in templates go to `onCompile`, and the watch goes on. It resolves once
 * `signal` has aborted, and rejects with a {@linkcode CompileError} if there is
 * no such folder.
 *
 * ```ts
 * import { watchDir } from "@ruitl/cli/mod";
 *
 * const dir = await Deno.makeTempDir();
 * const stop = new AbortController();
 * await watchDir(dir, { signal: stop.signal, onCompile: () => stop.abort() });
 * await Deno.remove(dir);
 * ```
 *
 * @param dir The template folder. By default, the ones that the command takes.
 */
export async function watchDir(
  dir?: string | URL,
  options: WatchOptions = {},
): Promise<void> {
  const { signal = new AbortController().signal, onCompile } = options;
  await watchTrees(treesIn(dir), { signal }, (it) => onCompile?.(resultOf(it)));
}

function treesIn(dir: string | URL | undefined): TemplateTree[] {
  try {
    const path = pathOf(dir);
    const folder = path === undefined ? undefined : existingFolder(path);
    return projectTrees(loadConfig({ cwd: folder }), folder);
  } catch (error) {
    throw asCompileError(error);
  }
}

/** A user's mistake in its public form. Rethrows anything else. */
export function asCompileError(error: unknown): CompileError {
  const diagnostics = [...diagnosticsOf(error)];
  const nothing = { templates: 0, written: [], removed: [] };
  return new CompileError(resultOf({ ...nothing, diagnostics }));
}

/** An update in its public form. */
export function resultOf(
  update: Pick<Update, "templates" | "written" | "removed" | "diagnostics">,
): CompileResult {
  const { templates, written, removed, diagnostics } = update;
  const ok = !diagnostics.some(isError);
  return {
    ok,
    templates,
    written,
    removed,
    problems: diagnostics.map(reportOf),
  };
}
