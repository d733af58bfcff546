/** A stand-in for `@std/path/posix`. @module */
import node from "node:path";
import { adapt } from "./_adapt.ts";

const functions = adapt(node.posix);

export const join = functions.join;
export const resolve = functions.resolve;
export const relative = functions.relative;
export const normalize = functions.normalize;
export const dirname = functions.dirname;
export const basename = functions.basename;
export const extname = functions.extname;
export const isAbsolute = functions.isAbsolute;
