/**
 * Loads esbuild and Tailwind. No `import` has their names as literals, so a
 * project without assets never downloads them.
 *
 * @module
 */
import type * as esbuild from "npm:esbuild@0.28.2";
import { plainError, UserError } from "../report/mod.ts";

export type { esbuild };

/** Loads a tool from npm. Throws a `UserError` if it cannot. */
export async function loadTool<T>(specifier: string): Promise<T> {
  try {
    return await import(specifier);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : cause;
    const message = `cannot load ${specifier}: ${reason}`;
    throw new UserError(plainError("no-bundler", message), { cause });
  }
}

/** Loads esbuild. Throws a `UserError` if it cannot. */
export function loadEsbuild(): Promise<typeof esbuild> {
  return loadTool("npm:esbuild@0.28.2");
}
