/**
 * Which generated code TypeScript is given in place of what is on the disk.
 *
 * @module
 */
import { isGenerated, outputPathOf } from "@ruitl/compiler";
import { CHECK_DECLARATIONS } from "@ruitl/compiler/check";
import { specifierOf } from "@ruitl/compiler/editor";
import { join } from "@std/path";
import { runTask, type Task } from "../protocol/mod.ts";
import {
  languageOf,
  pathOfUri,
  readText,
  type Snapshot,
  type SourceFile,
  type TemplateFile,
  type TemplateFolder,
  uriOfPath,
} from "../workspace/mod.ts";
import type { Module } from "./deno_lsp.ts";
import { generatedFileOf } from "./generated_file.ts";
import { ownRuntimeUrl } from "./own_runtime.ts";

const RUNTIME_IMPORT =
  /^(import .* from )"(@ruitl\/runtime(?:\/generated)?)"/gm;

/** The template that generates the file at a path. */
export function templateOf(
  path: string | undefined,
  snapshot: Snapshot,
): TemplateFile | undefined {
  return path?.endsWith("_ruitl.ts")
    ? snapshot.files.get(path.replace(/_ruitl\.ts$/, ".ruitl"))
    : undefined;
}

/** The templates of the projects that some files are in. */
export function projectsOf(
  members: readonly SourceFile[],
  { files, layout }: Snapshot,
): TemplateFile[] {
  const top = ({ path }: SourceFile) => {
    const { project, root } = layout.rootOf(path);
    return project ?? root;
  };
  const tops = new Set(members.map(top));
  return [...files.values()].filter((other) => tops.has(top(other)));
}

/**
 * The modules for some templates and all that they import, by URI. Those that
 * TypeScript `holds` already stay, since they would otherwise go stale.
 */
export async function modulesFor(
  wanted: readonly TemplateFile[],
  holds: Iterable<string>,
  snapshot: Snapshot,
  task: Task,
): Promise<Map<string, Module>> {
  const modules = new Map<string, Module>();
  const files = new Set(wanted);
  const queue = [...files];
  const want = (uri: string) => {
    const file = templateOf(pathOfUri(uri), snapshot);
    if (file && !files.has(file)) queue.push(file);
    if (file) files.add(file);
  };
  for (const uri of holds) want(uri);
  await runTask(queue, task, (file) => {
    const generated = generatedFileOf(file, snapshot);
    generated.imports().forEach(want);
    const text =
      snapshot.layout.hasRuntime(snapshot.folderOf(file).location.root)
        ? generated.text
        : withOurRuntime(generated.text);
    modules.set(generated.uri, { text, languageId: "typescript" });
  });
  for (const folder of new Set(queue.map((file) => snapshot.folderOf(file)))) {
    modules.set(uriOfPath(join(folder.location.root, ".ruitl-check.ts")), {
      text: CHECK_DECLARATIONS,
      languageId: "typescript",
    });
    if (folder.files.values().every((file) => files.has(file))) {
      addMod(modules, folder);
    }
  }
  for (const [path, { text }] of snapshot.scripts) {
    const languageId = languageOf(path);
    if (!isGenerated(text)) modules.set(uriOfPath(path), { text, languageId });
  }
  return modules;
}

/** Nothing else is on those lines, so no position that is mapped moves. */
function withOurRuntime(code: string): string {
  return code.replace(
    RUNTIME_IMPORT,
    (_, head, name) => head + JSON.stringify(ownRuntimeUrl(name)),
  );
}

/** A rename stops at `export { Name }`, but goes through `export *`. */
function addMod(modules: Map<string, Module>, folder: TemplateFolder): void {
  const path = join(folder.location.root, "mod.ts");
  const onDisk = readText(path);
  if (onDisk !== undefined && !isGenerated(onDisk)) return;
  const text = [...folder.files.keys()].sort()
    .map((name) => specifierOf("mod.ts", outputPathOf(name)))
    .map((specifier) => `export * from ${JSON.stringify(specifier)};\n`)
    .join("");
  modules.set(uriOfPath(path), { text, languageId: "typescript" });
}
