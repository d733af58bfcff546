/** A stand-in for `@std/path/posix`. @module */
import node from "node:path";
import { adapt } from "./_adapt.ts";

const functions = adapt(node.posix);

export const join = functions.join;
export const normalize = functions.normalize;
