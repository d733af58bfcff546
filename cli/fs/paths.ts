/** Compares paths, and looks at what is at them. @module */
import {
  basename,
  dirname,
  fromFileUrl,
  isAbsolute,
  join,
  relative,
  resolve,
  SEPARATOR,
} from "@std/path";

/** Whether `path` is `folder` or lies under it. Links are not resolved. */
export function isInside(path: string, folder: string): boolean {
  const rest = relative(folder, path);
  return !isAbsolute(rest) && rest.split(SEPARATOR)[0] !== "..";
}

/** `path` relative to `folder`, with `/` on every system. */
export function portablePath(path: string, folder: string): string {
  return relative(folder, path).replaceAll(SEPARATOR, "/");
}

/** Accepts a path or a `file:` URL, and returns a path. */
export function pathOf(given: string | URL | undefined): string | undefined {
  const isUrl = given instanceof URL || given?.startsWith("file://");
  return given && isUrl ? fromFileUrl(given) : given?.toString();
}

/** What is at `path`, through links, or undefined if nothing can be seen. */
export function tryStat(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.statSync(path);
  } catch (error) {
    if (error instanceof Deno.errors.NotCapable) throw error;
    return undefined;
  }
}

/** What is at `path`, which may itself be a link, or undefined if nothing is. */
export function tryLstat(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.lstatSync(path);
  } catch {
    return undefined;
  }
}

/** `path` with its links resolved, as far as it exists. */
export function realPathOf(path: string): string {
  if (tryStat(path)) return Deno.realPathSync(path);
  const parent = dirname(path);
  return parent === path ? path : join(realPathOf(parent), basename(path));
}

/** A value that changes whenever the file does. */
export function stampOf(info: Deno.FileInfo): string {
  return `${info.mtime?.getTime()} ${info.ctime?.getTime()} ${info.size} ${info.ino}`;
}

/** Whether the file is so new that another write might not change its date (FAT keeps 2 s). */
export function isYoung(info: Deno.FileInfo): boolean {
  return Math.abs(Date.now() - Number(info.mtime ?? Date.now())) <= 2000;
}

/**
 * `folder` and the folders above it, as far up as the process may read, so
 * that `--allow-read=.` never leads to a prompt.
 */
export function* foldersUpFrom(folder: string): Generator<string> {
  let path = resolve(folder);
  while (true) {
    yield path;
    const parent = resolve(path, "..");
    if (parent === path || !mayRead(parent)) return;
    path = parent;
  }
}

function mayRead(path: string): boolean {
  return Deno.permissions.querySync({ name: "read", path }).state === "granted";
}
