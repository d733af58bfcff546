/**
 * Finds a project's template folders, and the templates that a command line
 * names.
 *
 * @module
 */
import { join, resolve } from "@std/path";
import type { Config } from "./config.ts";
import { fileDiagnostic, listFiles, tryStat } from "../fs/mod.ts";
import {
  displayPath,
  plainError,
  type ProjectDiagnostic,
  UserError,
} from "../report/mod.ts";

/** Where templates are looked for when nothing names a folder. */
export const USUAL_TEMPLATE_DIRS = ["templates", "src/templates"];

/** Whether a path names a template. */
export function isTemplatePath(path: string): boolean {
  return path.endsWith(".ruitl");
}

/**
 * The project's template folders, as absolute paths: `srcDir` (the flag), else
 * the configured one, else those of the usual two that exist. Throws
 * {@linkcode UserError} when there is none.
 */
export function templateDirs(config: Config, srcDir?: string): string[] {
  const named = srcDir ?? config.build.templateDir;
  if (named !== undefined) return [existingFolder(named)];

  const usual = USUAL_TEMPLATE_DIRS.map((name) => join(config.root, name));
  const found = usual.filter((path) => tryStat(path)?.isDirectory);
  if (found.length === 0) {
    const message = "there is no templates/ or src/templates/ folder in " +
      `${config.root}; name yours with --src-dir`;
    throw new UserError(plainError("no-template-dir", message));
  }
  // One may be a link to the other.
  const real = found.map((path) => Deno.realPathSync(path));
  return found.filter((_, index) => real.indexOf(real[index]) === index);
}

/** The absolute path of a template folder. Throws {@linkcode UserError}. */
export function existingFolder(named: string): string {
  const path = resolve(named);
  let reason;
  try {
    if (Deno.statSync(path).isDirectory) return path;
    reason = "is a file, not a folder";
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) {
      throw new UserError(fileDiagnostic("read", path, error));
    }
    reason = "does not exist";
  }
  const message = `the template folder ${displayPath(path)} ${reason}`;
  throw new UserError(plainError("no-template-dir", message, { path }));
}

/**
 * The templates that a command's operands name: files, and everything under
 * folders. The paths are absolute and each is listed once.
 */
export function findTemplates(
  paths: readonly string[],
): { files: string[]; diagnostics: ProjectDiagnostic[] } {
  const files: string[][] = [];
  const diagnostics: ProjectDiagnostic[] = [];
  for (const path of paths.map((path) => resolve(path))) {
    try {
      if (Deno.statSync(path).isDirectory) {
        const listing = listFiles(path);
        const names = listing.files.filter(isTemplatePath);
        files.push(names.map((name) => join(path, name)));
        diagnostics.push(...listing.diagnostics);
      } else if (isTemplatePath(path)) files.push([path]);
      else {
        const message = `${displayPath(path)} is not a .ruitl file`;
        diagnostics.push(plainError("not-a-template", message, { path }));
      }
    } catch (error) {
      diagnostics.push(fileDiagnostic("read", path, error));
    }
  }
  return { files: [...new Set(files.flat())], diagnostics };
}
