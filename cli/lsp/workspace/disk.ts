/** Reads templates and other files from the disk. @module */
import { join } from "@std/path";
import { isTemplatePath } from "../../project/mod.ts";
import { listFiles, readSource, tryStat } from "../../fs/mod.ts";
import { UserError } from "../../report/mod.ts";

/** A file's text as an editor would show it, unless it cannot be read. */
export function readText(path: string): string | undefined {
  try {
    const { text, lineEnd } = readSource(path);
    return lineEnd === "\n" ? text : text.replaceAll("\n", lineEnd);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
  }
}

/** The templates at a path, which may be a file, a folder or nothing. */
export function templatesAt(path: string, deep: boolean): string[] {
  const info = tryStat(path);
  const files = info?.isDirectory
    ? listFiles(path, () => !deep).files.map((name) => join(path, name))
    : [path];
  return info ? files.filter(isTemplatePath) : [];
}
