/** A stand-in for `@std/path`. @module */
import node from "node:path";
import { pathToFileURL } from "node:url";
import { adapt, toPath } from "./_adapt.ts";

const functions = adapt(node);

export const SEPARATOR = node.sep;
export const DELIMITER = node.delimiter;
export const join = functions.join;
export const resolve = functions.resolve;
export const relative = functions.relative;
export const normalize = functions.normalize;
export const dirname = functions.dirname;
export const basename = functions.basename;
export const extname = functions.extname;
export const isAbsolute = functions.isAbsolute;

export function fromFileUrl(url: string | URL): string {
  return toPath(new URL(url));
}

export function toFileUrl(path: string): URL {
  if (isAbsolute(path)) return new URL(pathToFileURL(path).href);
  throw new TypeError(`Path must be absolute: received "${path}"`);
}
