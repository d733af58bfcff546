/** Writes the generated files of a template folder, and removes orphaned ones. @module */
import { isGenerated, outputPathOf } from "@ruitl/compiler";
import { basename, join } from "@std/path";
import {
  type CachedFile,
  generatedFile,
  type StagedFile,
  tryStat,
} from "../fs/mod.ts";
import { isError } from "../report/mod.ts";
import type { Changes } from "./changes.ts";
import type { TemplateFile } from "./template_file.ts";

/** Whether a path has the name of a template's generated file. */
export function isGeneratedPath(path: string): boolean {
  return path.endsWith(outputPathOf(".ruitl"));
}

/**
 * Writes new code, unless it depends on a template that has errors or cannot be
 * written, whose old code it might not fit. Gives the files that were `held`
 * back for that reason, and all whose generated file is left `outdated`.
 */
export function writeGeneratedFiles(
  files: readonly TemplateFile[],
  codes: ReadonlyMap<TemplateFile, string>,
  changes: Changes,
): { held: TemplateFile[]; outdated: Set<TemplateFile> } {
  const outdated = new Set(files.filter((it) => it.diagnostics.some(isError)));
  const pending: [TemplateFile, string, StagedFile][] = [];
  for (const [file, code] of codes) {
    const staged = changes.stage(file.generatedFile.path, code);
    if (staged) pending.push([file, code, staged]);
    else outdated.add(file);
  }

  const blocked = withDependents(outdated, files);
  const held: TemplateFile[] = [];
  for (const [file, code, staged] of pending) {
    if (blocked.has(file)) {
      staged.discard();
      held.push(file);
      outdated.add(file);
    } else if (!changes.commit(file.generatedFile.path, staged)) {
      outdated.add(file);
    } else if (!changes.dryRun) file.wrote(code);
  }
  return { held, outdated };
}

/** Some of the files, and all that depend on them, directly or not. */
function withDependents(
  some: Iterable<TemplateFile>,
  all: readonly TemplateFile[],
): Set<TemplateFile> {
  const edges = all.flatMap((file) =>
    file.record?.dependencies.paths.map((path) => ({ file, path })) ?? []
  );
  const dependents = Map.groupBy(edges, ({ path }) => path);
  const reached = new Set(some);
  for (const { name } of reached) {
    for (const { file } of dependents.get(name) ?? []) reached.add(file);
  }
  return reached;
}

/**
 * Removes the generated files among `listed` whose template has gone. One
 * stays for as long as the last good output of an `outdated` file imports it.
 */
export function removeOrphans(
  root: string,
  listed: readonly string[],
  files: readonly TemplateFile[],
  outdated: Iterable<TemplateFile>,
  changes: Changes,
): void {
  const expected = new Set(files.map(({ name }) => outputPathOf(name)));
  const byFoldedName = new Map(
    files.map((it) => [fold(outputPathOf(it.name)), it.generatedFile.path]),
  );
  const orphans = new Set<CachedFile>();
  for (const name of listed) {
    if (!isGeneratedPath(name) || expected.has(name)) continue;
    const orphan = generatedFile(join(root, name));
    orphan.refresh();
    if (!isGenerated(orphan.text ?? "")) continue;
    // Where case is ignored, renaming `nav.ruitl` to `Nav.ruitl` leaves a
    // `nav_ruitl.ts` that looks orphaned and is also the new generated file.
    const twin = byFoldedName.get(fold(name));
    if (twin && tryStat(twin)?.ino === tryStat(orphan.path)?.ino) {
      changes.respell(orphan.path, twin);
    } else orphans.add(orphan);
  }

  const kept = [...outdated].map((file) => file.generatedFile);
  for (const { text } of kept) {
    for (const orphan of orphans) {
      if (!text?.includes(`/${basename(orphan.path)}"`)) continue;
      orphans.delete(orphan);
      kept.push(orphan);
    }
  }
  for (const { path } of orphans) changes.remove(path);
}

/** A name as a file system that ignores case and Unicode form sees it. */
function fold(name: string): string {
  return name.normalize().toLowerCase();
}
