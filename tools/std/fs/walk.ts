/** A stand-in for `@std/fs/walk`. @module */
import { basename, join, normalize } from "@std/path";

export interface WalkEntry extends Deno.DirEntry {
  path: string;
}

/** Links are listed, never followed. */
export interface WalkOptions {
  maxDepth?: number;
  includeFiles?: boolean;
  includeDirs?: boolean;
  includeSymlinks?: boolean;
  exts?: string[];
  match?: RegExp[];
  skip?: RegExp[];
}

export async function* walk(
  root: string | URL,
  options: WalkOptions = {},
): AsyncIterableIterator<WalkEntry> {
  const { maxDepth = Infinity, exts, match, skip = [] } = options;
  const matches = (path: string, patterns: RegExp[]) =>
    patterns.some((pattern) => path.search(pattern) >= 0);
  const wanted = (path: string) =>
    !matches(path, skip) && (!match || matches(path, match)) &&
    (!exts || exts.some((ext) => path.endsWith(ext.replace(/^\.?/, "."))));

  const folder = normalize(root);
  if (maxDepth < 0 || matches(folder, skip)) return;
  if (options.includeDirs !== false && wanted(folder)) {
    const { isFile, isDirectory, isSymlink } = await Deno.stat(folder);
    const name = basename(folder);
    yield { path: folder, name, isFile, isDirectory, isSymlink };
  }
  if (maxDepth < 1) return;
  for await (const entry of Deno.readDir(folder)) {
    const path = join(folder, entry.name);
    const kind = entry.isSymlink ? "includeSymlinks" : "includeFiles";
    if (entry.isDirectory) {
      yield* walk(path, { ...options, maxDepth: maxDepth - 1 });
    } else if (options[kind] !== false && wanted(path)) {
      yield { path, ...entry };
    }
  }
}
