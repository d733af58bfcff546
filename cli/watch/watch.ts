/** Watches files and folders, and reports which have changed. @module */
import { SEPARATOR } from "@std/path";
import { isInside, isYoung, listFiles, stampOf, tryStat } from "../fs/mod.ts";
import { WatchEvents, type WatchTargets } from "./events.ts";

/** How long the files must be left alone before a change is acted on. */
const DEBOUNCE_MS = 50;
/** A steady stream of changes is acted on this often all the same. */
const LONGEST_WAIT_MS = 2000;
const POLL_MS = 1000;

/** The stamp of each file of interest. */
type Snapshot = Map<string, string>;

/**
 * Yields an empty list as soon as it is watching, and then the files that have
 * been created, changed or removed since the last list, until `signal` aborts.
 *
 * Events of the system only say when to look. What changed is found by
 * comparing snapshots, which a slow poll also does, because events get lost: in
 * bursts, in a folder that was replaced, behind links, on mounted volumes, and
 * when the system has no watches left.
 */
export async function* watchFiles(
  targets: WatchTargets,
  signal: AbortSignal,
): AsyncGenerator<string[]> {
  const events = new WatchEvents(targets, signal);
  try {
    let known = snapshotOf(targets);
    let knownAt = Date.now();
    let { paths } = targets;
    yield [];
    let pollMs = POLL_MS;
    while (!signal.aborted) {
      if (`${paths}` !== `${targets.paths}`) {
        known = retarget(known, knownAt, targets);
        paths = targets.paths;
        await events.reopen();
        events.wake();
      }
      if (!await events.within(pollMs)) {
        const start = performance.now();
        const missed = differences(known, snapshotOf(targets)).length > 0;
        // Polling may take a hundredth of the time, however large the project.
        pollMs = Math.max(POLL_MS, (performance.now() - start) * 100);
        if (!missed) continue;
        events.stale = true;
      }
      await debounce(events);
      if (events.stale) await events.reopen();
      if (signal.aborted) break;

      const current = snapshotOf(targets);
      const changed = differences(known, current);
      known = current;
      knownAt = Date.now();
      if (changed.length > 0) yield changed;
    }
  } finally {
    await events.close();
  }
}

async function debounce(events: WatchEvents): Promise<void> {
  const deadline = performance.now() + LONGEST_WAIT_MS;
  while (await events.within(DEBOUNCE_MS)) {
    if (performance.now() > deadline) return;
  }
}

/**
 * What is known of the files under new targets. One that has just begun to be
 * watched counts as changed only if it was written after `since`.
 */
function retarget(
  known: Snapshot,
  since: number,
  targets: WatchTargets,
): Snapshot {
  const isOld = (file: string) => Number(tryStat(file)?.mtime) < since;
  const { paths } = targets;
  return new Map([
    ...[...snapshotOf(targets)].filter(([file]) =>
      !known.has(file) && isOld(file)
    ),
    ...[...known].filter(([file]) => paths.some((it) => isInside(file, it))),
  ]);
}

function snapshotOf({ paths, interest, skip }: WatchTargets): Snapshot {
  const snapshot: Snapshot = new Map();
  for (const path of paths) {
    const info = tryStat(path);
    if (!info) continue;
    const files = info.isDirectory
      ? listFiles(path, skip).files
        .map((name) => path + SEPARATOR + name.replaceAll("/", SEPARATOR))
      : [path];
    for (const file of files) {
      const kind = interest(file);
      if (kind === "none" || snapshot.has(file)) continue;
      const info = kind === "change" ? tryStat(file) : undefined;
      snapshot.set(file, info ? stampOf(info) + unsettled(info) : "");
    }
  }
  return snapshot;
}

/**
 * Where the clock has whole seconds, a second save can keep a file's stamp. A
 * mark that wears off makes such a file count as changed once more.
 */
function unsettled(info: Deno.FileInfo): string {
  return Number(info.mtime) % 1000 === 0 && isYoung(info) ? " young" : "";
}

function differences(before: Snapshot, after: Snapshot): string[] {
  // A file that counts only when removed has an empty stamp, so is never new.
  const changed = [...after.keys()]
    .filter((file) => after.get(file) !== (before.get(file) ?? ""));
  return changed.concat([...before.keys()].filter((file) => !after.has(file)));
}
