/**
 * Hidden folders that a build works in. Each has its process's id in its name,
 * so that a later build can tell which were left by one that was killed.
 *
 * @module
 */
import { join } from "@std/path";
import process from "node:process";

/** Makes a folder in `parent` whose name starts with `prefix`. */
export function makeWorkFolder(parent: string, prefix: string): string {
  const unique = crypto.randomUUID().slice(0, 8);
  const path = join(parent, `${prefix}${Deno.pid}-${unique}`);
  Deno.mkdirSync(path, { mode: 0o700 });
  return path;
}

/** The work folders in `parent` whose process has ended. */
export function abandonedIn(parent: string, prefix: string): string[] {
  return namesIn(parent).flatMap((name) => {
    const pid = name.startsWith(prefix) &&
      /^(\d+)-\w+$/.exec(name.slice(prefix.length))?.[1];
    return pid && !isRunning(Number(pid)) ? [join(parent, name)] : [];
  });
}

function namesIn(folder: string): string[] {
  try {
    return Array.from(Deno.readDirSync(folder), ({ name }) => name);
  } catch {
    // Nothing can be cleared out of a folder that is missing or unreadable.
    return [];
  }
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks. `Deno.kill` does not take it in older versions.
    return process.kill(pid, 0);
  } catch (error) {
    return !(error instanceof Error && "code" in error &&
      error.code === "ESRCH");
  }
}
