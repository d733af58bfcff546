/**
 * Writes a new project or a new template, without overwriting anything.
 *
 * @module
 */
import { format } from "@ruitl/compiler/format";
import { dirname, join } from "@std/path";
import { isTemplatePath } from "../project/mod.ts";
import { onFile, tryStat } from "../fs/mod.ts";
import { displayPath, isError, plainError, UserError } from "../report/mod.ts";
import { TemplateTree } from "../compile/mod.ts";
import { EXAMPLE_FILES } from "./examples.ts";
import { pageFiles } from "./pages.ts";
import type { Files, Plan } from "./plan.ts";
import { readmeOf } from "./readme.ts";
import { SERVER_FILES } from "./server.ts";
import { settingsFiles } from "./settings.ts";
import { styleFiles } from "./styles.ts";

/**
 * Writes a project, with its templates compiled, in a folder that is missing or
 * empty. Gives the files' paths. Throws {@linkcode UserError}.
 */
export async function createProject(
  folder: string,
  plan: Plan,
): Promise<string[]> {
  if (tryStat(folder) && namesIn(folder).length > 0) {
    const message = `${displayPath(folder)} is not empty`;
    const help = "choose another `--name` or `--target`";
    throw new UserError(
      plainError("not-empty", message, { help, path: folder }),
    );
  }
  onFile("create", folder, () => Deno.mkdirSync(folder, { recursive: true }));
  const paths = Object.entries(filesOf(plan))
    .map(([name, text]) => createFile(join(folder, name), text));
  const { written, diagnostics } = await new TemplateTree(
    join(folder, "templates"),
  )
    .update();
  if (diagnostics.some(isError)) throw new UserError(diagnostics);
  return [...paths, ...written].sort();
}

/** Writes a file that must not exist yet. Throws {@linkcode UserError}. */
export function createFile(path: string, text: string): string {
  // Formatted here, since the length of the user's name decides the line breaks.
  const content = isTemplatePath(path) ? format(text).text : text;
  const folder = dirname(path);
  onFile("create", folder, () => Deno.mkdirSync(folder, { recursive: true }));
  onFile("create", path, () => {
    Deno.writeTextFileSync(path, content, { createNew: true });
  });
  return path;
}

function filesOf(plan: Plan): Files {
  return {
    ...settingsFiles(plan),
    "README.md": readmeOf(plan),
    ...pageFiles(plan),
    ...styleFiles(plan),
    ...(plan.server && SERVER_FILES),
    ...(plan.examples && EXAMPLE_FILES),
  };
}

function namesIn(folder: string): Deno.DirEntry[] {
  return onFile("read", folder, () => [...Deno.readDirSync(folder)]);
}
