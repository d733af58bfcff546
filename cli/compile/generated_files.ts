import {
  ComponentIndex,
  type Header,
  isGenerated,
  outputPathOf,
  readHeader,
  usesAreUnchanged,
} from "@ruitl/compiler";
import { basename, join } from "@std/path";
import { type CachedFile, generatedFile } from "../fs/cached_file.ts";
import type { Changes } from "./changes.ts";
import { tryStat } from "../fs/paths.ts";
import type { TemplateFile } from "./template_file.ts";
import type { StagedFile } from "../fs/write.ts";

interface Pending {
  code: string;
  header: Header | undefined;
  staged: StagedFile;
}

/** Whether a path has the name of a generated sibling. */
export function isSiblingPath(path: string): boolean {
  return path.endsWith(outputPathOf(".ruitl"));
}

/**
 * Writes new code, except where it would call something that the files on disk
 * will not offer because its template has errors. Gives the files that were so
 * held back, and the components that are on disk afterwards.
 */
export function writeSiblings(
  files: readonly TemplateFile[],
  codes: ReadonlyMap<TemplateFile, string>,
  changes: Changes,
): { held: TemplateFile[]; onDisk: ComponentIndex } {
  const pending = new Map<TemplateFile, Pending>();
  for (const [file, code] of codes) {
    const staged = changes.stage(file.sibling.path, code);
    if (staged) pending.set(file, { code, header: readHeader(code), staged });
  }

  const onDisk = new ComponentIndex();
  const offer = (file: TemplateFile) => {
    const { header } = pending.get(file) ?? file;
    if (header) onDisk.set(file.name, header.signatures);
    else onDisk.delete(file.name);
  };
  const giveUp = (file: TemplateFile) => {
    pending.delete(file);
    offer(file);
  };
  files.forEach(offer);

  // Holding one file back may hold back its callers in turn.
  const held: TemplateFile[] = [];
  for (let before = -1; before < held.length;) {
    before = held.length;
    for (const [file, { header, staged }] of pending) {
      if (!header || usesAreUnchanged(header, file.name, onDisk)) continue;
      staged.discard();
      giveUp(file);
      held.push(file);
    }
  }

  for (const [file, { code, header, staged }] of pending) {
    if (!changes.commit(file.sibling.path, staged)) giveUp(file);
    else if (!changes.dryRun) file.wrote(code, header);
  }
  return { held: held.filter((file) => !file.isFresh(onDisk)), onDisk };
}

/**
 * Removes the generated siblings among `listed` whose template has gone. One
 * stays for as long as the last good output of an `outdated` file imports it.
 */
export function removeOrphans(
  root: string,
  listed: readonly string[],
  files: readonly TemplateFile[],
  outdated: readonly TemplateFile[],
  changes: Changes,
): void {
  const expected = new Set(files.map(({ name }) => outputPathOf(name)));
  const byFoldedName = new Map(
    files.map(({ name, sibling }) => [fold(outputPathOf(name)), sibling.path]),
  );
  const orphans = new Set<CachedFile>();
  for (const name of listed) {
    if (!isSiblingPath(name) || expected.has(name)) continue;
    const orphan = generatedFile(join(root, name));
    orphan.refresh();
    if (!isGenerated(orphan.text ?? "")) continue;
    // Where case is ignored, renaming `nav.ruitl` to `Nav.ruitl` leaves a
    // `nav_ruitl.ts` that looks orphaned and is the new sibling too.
    const twin = byFoldedName.get(fold(name));
    if (twin && tryStat(twin)?.ino === tryStat(orphan.path)?.ino) {
      changes.respell(orphan.path, twin);
    } else orphans.add(orphan);
  }

  const kept = outdated.map((file) => file.sibling);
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
