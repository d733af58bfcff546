/** Reads `deno.json` and its like, which may have comments and trailing commas. @module */
import { parseJSONC } from "confbox/jsonc";

/** The files that configure a package, for Deno or for npm. */
export const MANIFESTS = ["deno.json", "deno.jsonc", "package.json"];

/**
 * A manifest's or an import map's top-level keys, or undefined if the file
 * cannot be read. Deno reports a damaged one, so this reads what it can of it.
 */
export function readManifest(
  path: string,
): Record<string, unknown> | undefined {
  try {
    const text = Deno.readTextFileSync(path);
    return Object(parseJSONC(text, { allowTrailingComma: true }));
  } catch {
    return undefined;
  }
}
