/** Runs the app's command line, and stops every process that it started. @module */
import { DELIMITER, dirname } from "@std/path";
import { atMost } from "./timing.ts";

/** How long a process may take to end by itself before it is killed. */
const GRACE_MS = 1500;
const WINDOWS = Deno.build.os === "windows";

/**
 * Runs the command beside a guard, which kills the process group when the pipe
 * from us closes. So nothing is left behind even if we are killed outright.
 */
const GUARDED = `exec 3<&0 </dev/null
(trap '' HUP INT TERM; read -r _ <&3; kill -s KILL 0) >/dev/null 2>&1 &
exec /bin/sh -c "$1" 3<&-`;

/** How to run a command line. */
export interface ShellOptions {
  cwd: string;
  env: Record<string, string>;
  /** Gets all that the processes write. */
  onOutput(channel: "stdout" | "stderr", bytes: Uint8Array): void;
}

/** A command line in the system's shell, with every process that it starts. */
export class ShellProcess {
  /** Resolves when the shell has ended. */
  readonly status: Promise<Deno.CommandStatus>;
  #child: Deno.ChildProcess;
  /** Resolves when no process is left that holds our pipes. */
  #drained: Promise<unknown>;
  #abandon = new AbortController();

  constructor(command: string, { cwd, env, onOutput }: ShellOptions) {
    // `deno` must be found also when it was started by its full path.
    const PATH = Deno.env.get("PATH") + DELIMITER + dirname(Deno.execPath());
    this.#child = new Deno.Command(WINDOWS ? "cmd.exe" : "/bin/sh", {
      args: WINDOWS
        ? ["/d", "/s", "/c", `"${command}"`]
        : ["-c", GUARDED, "sh", command],
      windowsRawArguments: true,
      detached: !WINDOWS,
      cwd,
      env: { ...env, PATH },
      stdin: "piped",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
    this.status = this.#child.status;
    const { signal } = this.#abandon;
    const copy = (channel: "stdout" | "stderr") =>
      this.#child[channel].pipeTo(
        new WritableStream({ write: (bytes) => onOutput(channel, bytes) }),
        { signal },
      );
    this.#drained = Promise.allSettled([copy("stdout"), copy("stderr")]);
  }

  /** Asks every process to end, and kills those that do not. */
  async stop(): Promise<void> {
    const ended = Promise.all([this.status, this.#drained]);
    await this.#signal("SIGTERM");
    await atMost(GRACE_MS, ended);
    if (!WINDOWS) await this.#signal("SIGKILL");
    await this.#child.stdin.close().catch(() => {});
    await atMost(GRACE_MS, ended);
    // A process that has left the group could hold the pipes open for ever.
    this.#abandon.abort();
    await ended;
  }

  async #signal(signal: Deno.Signal): Promise<void> {
    const { pid } = this.#child;
    if (WINDOWS) {
      const args = ["/pid", String(pid), "/t", "/f"];
      await new Deno.Command("taskkill", { args }).output();
      return;
    }
    try {
      Deno.kill(-pid, signal);
    } catch (error) {
      const gone = error instanceof Deno.errors.NotFound ||
        // What macOS says of a group whose processes have all ended.
        error instanceof Deno.errors.PermissionDenied;
      if (!gone) throw error;
    }
  }
}
