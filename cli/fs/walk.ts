/** Lists the files under a folder. @module */
import { resolve, SEPARATOR } from "@std/path";
import { fileDiagnostic } from "./file_error.ts";
import { isInside, tryStat } from "./paths.ts";
import {
  displayPath,
  plainError,
  type ProjectDiagnostic,
} from "../report/mod.ts";
import { STAGED } from "./write.ts";

/** The files under a folder. */
export interface Listing {
  /** Relative to the folder, with `/`, and sorted. A broken link counts as a file. */
  files: string[];
  /** The absolute paths of our own temporary files. See `stageFile`. */
  staged: string[];
  /** Folders that could not be read, and links that loop. */
  diagnostics: ProjectDiagnostic[];
}

/** Hidden files, packages, and what editors leave behind while they save. */
export function isIgnoredName(name: string): boolean {
  return /^[.#]|~$|^node_modules$|^4913$|\.(?:tmp|swp|bak|orig)$|___jb_\w+___$/
    .test(name);
}

/**
 * Lists the files under `root`, following symbolic links and entering each
 * real folder once. `skip` is given the absolute path of each subfolder.
 */
export function listFiles(
  root: string,
  skip: (folder: string) => boolean = () => false,
): Listing {
  const listing: Listing = { files: [], staged: [], diagnostics: [] };
  const realRoots: string[] = [];

  function visit(folder: string, prefix: string): void {
    for (const entry of entriesOf(folder)) {
      const path = folder + SEPARATOR + entry.name;
      if (entry.name.endsWith(STAGED)) listing.staged.push(path);
      if (isIgnoredName(entry.name)) continue;
      const target = entry.isSymlink ? tryStat(path) : entry;
      if (!target || target.isFile) listing.files.push(prefix + entry.name);
      else if (target.isDirectory && !skip(path)) {
        if (!entry.isSymlink || mayFollow(path, folder)) {
          visit(path, `${prefix}${entry.name}/`);
        }
      }
    }
  }

  function entriesOf(folder: string): Deno.DirEntry[] {
    try {
      const entries = [...Deno.readDirSync(folder)];
      return entries.sort((a, b) => a.name < b.name ? -1 : 1);
    } catch (error) {
      listing.diagnostics.push(fileDiagnostic("read", folder, error));
      return [];
    }
  }

  function mayFollow(link: string, folder: string): boolean {
    if (realRoots.length === 0) realRoots.push(Deno.realPathSync(root));
    const real = Deno.realPathSync(link);
    const above = [Deno.realPathSync(folder), realRoots[0]];
    if (above.some((path) => isInside(path, real))) {
      const message = `${displayPath(link)} is a symbolic link to a folder ` +
        "that holds it, which makes a loop";
      listing.diagnostics.push(
        plainError("link-loop", message, { path: link }),
      );
      return false;
    }
    if (realRoots.some((seen) => isInside(real, seen))) return false;
    realRoots.push(real);
    return true;
  }

  visit(resolve(root), "");
  listing.files.sort();
  return listing;
}
