/** Gives the functions of `node:path` the signatures of `@std/path`. @module */
import type path from "node:path";
import { fileURLToPath } from "node:url";

/** The functions that `@std/path` has for every platform. */
export interface PathFunctions {
  join(path?: string | URL, ...paths: string[]): string;
  resolve(...pathSegments: string[]): string;
  relative(from: string, to: string): string;
  normalize(path: string | URL): string;
  dirname(path: string | URL): string;
  basename(path: string | URL, suffix?: string): string;
  extname(path: string | URL): string;
  isAbsolute(path: string): boolean;
}

export function toPath(path: string | URL): string {
  return path instanceof URL ? fileURLToPath(path) : path;
}

/** Unlike Node's, `@std`'s functions also take file URLs. */
export function adapt(node: typeof path.posix): PathFunctions {
  return {
    join: (path = "", ...paths) => node.join(toPath(path), ...paths),
    resolve: node.resolve,
    relative: node.relative,
    normalize: (path) => node.normalize(toPath(path)),
    dirname: (path) => node.dirname(toPath(path)),
    basename: (path, suffix) =>
      node.basename(toPath(path), suffix) ||
      node.parse(toPath(path)).root.slice(-1),
    extname: (path) => node.extname(toPath(path)),
    isAbsolute: node.isAbsolute,
  };
}
