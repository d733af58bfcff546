/** Records which files in the output folder a build wrote. @module */
import { join } from "@std/path";
import { isInside, onFile, tryStat, writeAtomic } from "../fs/mod.ts";
import { displayPath, plainError, UserError } from "../report/mod.ts";

/** The file in `out_dir` that tells our files from everybody else's. */
export const LIST_NAME = ".ruitl-files.json";

/** The files that earlier builds wrote. Throws {@linkcode UserError}. */
export function readFileList(outDir: string): Set<string> {
  const path = join(outDir, LIST_NAME);
  if (!tryStat(path)) return new Set();
  const files = parse(onFile("read", path, () => Deno.readTextFileSync(path)));
  const isOurs = (file: unknown) =>
    typeof file === "string" && isInside(join(outDir, file), outDir);
  if (Array.isArray(files) && files.every(isOurs)) return new Set(files);
  throw new UserError(
    plainError("invalid-file-list", `${displayPath(path)} is damaged`, {
      help: `empty ${displayPath(outDir)}, and build again`,
      path,
    }),
  );
}

/** Sorted and one a line, since some people commit their site. */
export function writeFileList(outDir: string, files: Iterable<string>): void {
  const text = JSON.stringify([...files].sort(), null, 2);
  writeAtomic(join(outDir, LIST_NAME), `${text}\n`);
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
