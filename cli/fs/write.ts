/** Writes files atomically. @module */
import { dirname, join } from "@std/path";
import { fileDiagnostic, onFile } from "./file_error.ts";
import { tryStat } from "./paths.ts";
import { UserError } from "../report/mod.ts";

/** How the names of staged files end. */
export const STAGED = ".ruitl-tmp";

/** A staged file older than this was left by a run that was killed. */
const ABANDONED_MS = 60_000;

/** New content in a temporary file. Call `commit` to put it in place, or `discard`. */
export interface StagedFile {
  commit(): void;
  discard(): void;
}

/**
 * Writes `content` to a hidden file beside `path`, so that most failures show
 * before anything has been replaced. It takes the owner and the permissions of
 * the file that it will replace. Throws {@linkcode UserError}.
 */
export function stageFile(
  path: string,
  content: string | Uint8Array,
): StagedFile {
  const temporary = join(dirname(path), `.${crypto.randomUUID()}${STAGED}`);
  const discard = () => {
    if (tryStat(temporary)) Deno.removeSync(temporary);
  };
  const attempt = (step: () => void) => {
    try {
      step();
    } catch (cause) {
      discard();
      throw new UserError(fileDiagnostic("write", path, cause), { cause });
    }
  };
  attempt(() => {
    const replaced = tryStat(path);
    const options = { createNew: true, mode: replaced?.mode ?? undefined };
    if (typeof content === "string") {
      Deno.writeTextFileSync(temporary, content, options);
    } else Deno.writeFileSync(temporary, content, options);
    if (replaced) copyAccess(replaced, temporary);
  });
  return {
    commit: () => attempt(() => Deno.renameSync(temporary, path)),
    discard,
  };
}

/**
 * Gives `path` the owner, the group and the mode of another file, as far as the
 * system allows. Only root may give a file away, but anyone may keep its group
 * if they belong to it.
 */
export function copyAccess(
  { uid, gid, mode }: Deno.FileInfo,
  path: string,
): void {
  if (Deno.build.os === "windows" || mode === null) return;
  const made = Deno.statSync(path);
  const attempt = (change: () => void) => {
    try {
      change();
    } catch {
      // The content matters more, and some file systems have no owners at all.
    }
  };
  if (made.gid !== gid) attempt(() => Deno.chownSync(path, null, gid));
  if (made.uid !== uid) attempt(() => Deno.chownSync(path, uid, null));
  if (made.mode !== mode) attempt(() => Deno.chmodSync(path, mode & 0o7777));
}

/** Removes those of the staged files that an interrupted run left behind. */
export function sweepStaged(paths: readonly string[]): void {
  for (const path of paths) {
    try {
      const age = Date.now() - Number(Deno.statSync(path).mtime);
      if (age > ABANDONED_MS) Deno.removeSync(path);
    } catch {
      // Its run has finished meanwhile, or the folder is not ours to tidy.
    }
  }
}

/**
 * Writes a file so that a reader sees the old content or the new, never a
 * part. It makes missing folders, writes through a symbolic link, keeps the
 * owner and the permissions, and refuses a read-only file. Throws {@linkcode UserError}.
 */
export function writeAtomic(path: string, content: string | Uint8Array): void {
  onFile("write", path, () => {
    const existing = tryStat(path);
    if (!existing) {
      Deno.mkdirSync(dirname(path), { recursive: true });
      return stageFile(path, content).commit();
    }
    // A rename needs only the folder's permission, so check the file's own first.
    Deno.openSync(path, { write: true }).close();
    const isLink = Deno.lstatSync(path).isSymlink;
    const target = isLink ? Deno.realPathSync(path) : path;
    stageFile(target, content).commit();
  });
}
