/**
 * Makes many changes to a folder appear at once.
 *
 * A folder cannot be replaced by a new one without breaking whatever holds the
 * old: a server that runs in it, or a container's mount. So the folder itself is
 * moved aside while it is changed, and a snapshot of hard links takes its place:
 *
 * 1. `dist` is linked, file by file, into `.ruitl-swap-…/snapshot`.
 * 2. `dist` moves to `.ruitl-swap-…/original`, and the snapshot moves to `dist`.
 * 3. The original is changed, by renames only, which leave the links intact.
 * 4. The two change places again, and the snapshot is removed.
 *
 * Whenever the process is killed, the name `dist` has the old files or the new,
 * never some of each. Between the two renames of step 2 or 4 it has nothing, and
 * {@linkcode recoverFolder} puts the folder back.
 *
 * @module
 */
import { basename, dirname, join, resolve } from "@std/path";
import { copyAccess, onFile, realPathOf, tryLstat } from "../fs/mod.ts";
import { abandonedIn, makeWorkFolder } from "./work_folder.ts";

/**
 * Calls `change` with the path at which to change `folder`. That is `folder`
 * itself if it cannot be moved or linked, as when it is a mount point. The
 * snapshot leaves out the entry named `skip`.
 */
export function behindSnapshot<T>(
  folder: string,
  skip: string,
  change: (path: string) => T,
): T {
  const real = realPathOf(folder);
  const linked = new Map<string, number | null>();
  const work = tryToSwap(real, skip, linked);
  if (!work) return change(folder);
  const { original, snapshot } = pathsIn(work);
  try {
    return change(original);
  } finally {
    onFile("write in", folder, () => {
      Deno.renameSync(real, snapshot);
      Deno.renameSync(original, real);
      rescueNewFiles(snapshot, real, "", linked);
      Deno.removeSync(work, { recursive: true });
    });
  }
}

/** Clears up after a process that was killed in {@linkcode behindSnapshot}. */
export function recoverFolder(folder: string): void {
  const real = targetOf(folder);
  if (!mayWriteBeside(real)) return;
  for (const work of abandonedIn(dirname(real), prefixFor(real))) {
    const { original, snapshot } = pathsIn(work);
    if (tryLstat(original) && tryLstat(snapshot)) {
      // Someone has made the folder anew. The old one may hold files of theirs.
      if (tryLstat(real)) continue;
      Deno.renameSync(original, real);
    }
    Deno.removeSync(work, { recursive: true });
  }
}

/** Steps 1 and 2. Returns the work folder, or undefined if nothing has moved. */
function tryToSwap(
  folder: string,
  skip: string,
  linked: Map<string, number | null>,
): string | undefined {
  if (!mayWriteBeside(folder)) return undefined;
  let work;
  try {
    work = makeWorkFolder(dirname(folder), prefixFor(folder));
    linkTree(folder, pathsIn(work).snapshot, "", skip, linked);
    Deno.renameSync(folder, pathsIn(work).original);
  } catch {
    if (work) Deno.removeSync(work, { recursive: true });
    return undefined;
  }
  const { snapshot } = pathsIn(work);
  onFile("write in", folder, () => Deno.renameSync(snapshot, folder));
  return work;
}

/** Records each entry of the snapshot in `linked`, with its inode. */
function linkTree(
  from: string,
  to: string,
  name: string,
  skip: string,
  linked: Map<string, number | null>,
): void {
  const [source, target] = [join(from, name), join(to, name)];
  const info = Deno.lstatSync(source);
  if (info.isDirectory) {
    Deno.mkdirSync(target);
    for (const entry of Deno.readDirSync(source)) {
      const child = join(name, entry.name);
      if (child !== skip) linkTree(from, to, child, skip, linked);
    }
    copyAccess(info, target);
  } else if (info.isSymlink) {
    Deno.symlinkSync(Deno.readLinkSync(source), target);
  } else Deno.linkSync(source, target);
  linked.set(name, info.isFile ? info.ino : Deno.lstatSync(target).ino);
}

/** Another tool, such as a CSS compiler, may have written into the snapshot. */
function rescueNewFiles(
  snapshot: string,
  folder: string,
  name: string,
  linked: ReadonlyMap<string, number | null>,
): void {
  for (const entry of [...Deno.readDirSync(join(snapshot, name))]) {
    const child = join(name, entry.name);
    const [source, target] = [join(snapshot, child), join(folder, child)];
    if (entry.isDirectory) rescueNewFiles(snapshot, folder, child, linked);
    else if (linked.get(child) !== Deno.lstatSync(source).ino) {
      Deno.mkdirSync(dirname(target), { recursive: true });
      Deno.renameSync(source, target);
    }
  }
}

/** Where `folder` leads, even if it is a link to a folder that has been moved. */
function targetOf(folder: string): string {
  const real = realPathOf(folder);
  if (!tryLstat(real)?.isSymlink) return real;
  return realPathOf(resolve(dirname(real), Deno.readLinkSync(real)));
}

function pathsIn(work: string) {
  return { original: join(work, "original"), snapshot: join(work, "snapshot") };
}

function prefixFor(folder: string): string {
  return `.ruitl-swap-${basename(folder)}-`;
}

/** Asks first, so that `--allow-write=dist` leads to no prompt. */
function mayWriteBeside(folder: string): boolean {
  const path = dirname(folder);
  return (["read", "write"] as const).every((name) =>
    Deno.permissions.querySync({ name, path }).state === "granted"
  );
}
