/**
 * Loads PostCSS without needing access to the environment. As it loads, it reads
 * `CI` to decide on colours, unless the arguments have turned them off.
 *
 * @module
 */
import process from "node:process";

const index = process.argv.push("--no-color") - 1;
export const { CssSyntaxError, parse } = await import("postcss")
  .finally(() => process.argv.splice(index, 1)) as typeof import("postcss");
