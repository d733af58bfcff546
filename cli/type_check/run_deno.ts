/** Runs `deno check` as the user would. @module */
import { CHECK_DECLARATIONS } from "@ruitl/compiler/check";
import { stripAnsiCode } from "@std/fmt/colors";
import { join, relative, toFileUrl } from "@std/path";
import { denoProgram } from "../project/mod.ts";
import { isInside } from "../fs/mod.ts";
import { plainError, UserError } from "../report/mod.ts";

/** Before TypeScript 6, the second is needed to loop over a list of nodes. */
const DOM_TYPES =
  '/// <reference lib="dom" />\n/// <reference lib="dom.iterable" />\n';

/** What to check. */
export interface CheckRequest {
  /** Deno runs here, and so finds the same `deno.json` as the user's does. */
  folder: string;
  /** Whether to check every module under the folder, as `deno check .` does. */
  wholeFolder: boolean;
  /** Folders of files that are served as they are, such as vendored scripts. */
  excluded: readonly string[];
  /** Modules to check in any case. */
  modules: readonly string[];
  /** Scripts for the browser, which bring in the types of the DOM. */
  scripts: readonly string[];
  signal?: AbortSignal;
}

/** How a run ended. */
export interface DenoRun {
  /** Where it ran. */
  folder: string;
  success: boolean;
  status: string;
  output: string;
}

export async function runDeno(request: CheckRequest): Promise<DenoRun> {
  const { folder, wholeFolder, excluded, signal } = request;
  const patterns = excluded.filter((path) =>
    path !== folder && isInside(path, folder)
  )
    .map((path) => `!${relative(folder, path)}`);
  const entry = writeEntry(request);
  try {
    const ended = await new Deno.Command(denoProgram(), {
      args: ["check", ...wholeFolder ? [".", ...patterns] : [], entry],
      cwd: folder,
      env: { NO_COLOR: "1" },
      signal,
    }).output();
    const printed = [ended.stdout, ended.stderr]
      .map((bytes) => new TextDecoder().decode(bytes));
    return {
      folder,
      success: ended.success,
      status: ended.signal ?? `exit code ${ended.code}`,
      output: stripAnsiCode(printed.join("")),
    };
  } catch (cause) {
    if (!(cause instanceof Deno.errors.NotFound)) throw cause;
    const message = "checking types needs `deno`, which is not on the PATH";
    throw new UserError(plainError("no-deno", message), { cause });
  } finally {
    Deno.removeSync(entry);
  }
}

/**
 * Writes a module that imports the others. Passing them as arguments could
 * overflow the command line, and Deno would silently skip any that `deno.json`
 * excludes. The module goes in the project so that a workspace member's options
 * apply to it, or in the temporary folder if the project is read-only.
 */
function writeEntry({ folder, modules, scripts }: CheckRequest): string {
  const code =
    "// Written by `ruitl check` while it runs. It is safe to delete.\n" +
    (scripts.length > 0 ? DOM_TYPES : "") +
    CHECK_DECLARATIONS +
    [...modules, ...scripts]
      .map((path) => `import ${JSON.stringify(toFileUrl(path).href)};\n`).join(
        "",
      );
  // Deno's cache goes by the name, so a second is used only if it must be.
  for (const name of [".ruitl-check.ts", `.ruitl-check-${Deno.pid}.ts`]) {
    try {
      Deno.writeTextFileSync(join(folder, name), code, { createNew: true });
      return join(folder, name);
    } catch (error) {
      if (error instanceof Deno.errors.NotCapable) throw error;
    }
  }
  const path = Deno.makeTempFileSync({ prefix: "ruitl-check-", suffix: ".ts" });
  Deno.writeTextFileSync(path, code);
  return path;
}
