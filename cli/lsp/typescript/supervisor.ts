/** Starts `deno lsp`, and replaces it when it dies or hangs. @module */
import {
  MessageType,
  ShowMessageNotification,
} from "vscode-languageserver/node";
import type { Editor } from "../protocol/mod.ts";
import { DenoLsp } from "./deno_lsp.ts";
import { Watchdog } from "./watchdog.ts";

const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 60_000;

/** How `deno lsp` is run. */
export interface DenoOptions {
  program: string;
  /** How long it may go without answering before it is replaced. */
  timeoutMs: number;
}

/** Keeps a `deno lsp` running, with ever longer pauses while it keeps failing. */
export class Supervisor {
  #child: DenoLsp | undefined;
  #pauseMs = FIRST_PAUSE_MS;
  #pause: ReturnType<typeof setTimeout> | undefined;
  #stopped = false;
  #timeouts = 0;

  constructor(
    readonly editor: Editor,
    readonly options: DenoOptions,
    readonly listener: {
      /** The pause after a failure is over. */
      onResume(): void;
      /** The child has kept a request waiting. This repeats until it answers. */
      onSlow(): void;
    },
  ) {}

  /** The watchdog of the child that is running. */
  get watchdog(): Watchdog | undefined {
    return this.#child?.watchdog;
  }

  /** A child that knows these folders, unless none can be had just now. */
  childFor(folders: readonly string[]): DenoLsp | undefined {
    const known = this.#child?.folders ?? [];
    if (folders.some((folder) => !known.includes(folder))) this.retire();
    if (this.#stopped || this.#pause !== undefined) return;
    return this.#child ??= this.#start(folders);
  }

  /** Ends the child. The next request starts another. */
  retire(): void {
    this.#child?.kill();
    this.#child = undefined;
  }

  stop(): void {
    this.#stopped = true;
    clearTimeout(this.#pause);
    this.retire();
  }

  #start(folders: readonly string[]): DenoLsp | undefined {
    const since = performance.now();
    try {
      const child = new DenoLsp(
        this.options.program,
        folders,
        this.#newWatchdog(),
      );
      this.editor.log(`Started deno lsp as process ${child.pid}.`);
      child.ended.then((why) => {
        if (this.#child !== child) return;
        if (performance.now() - since > LONGEST_PAUSE_MS) {
          this.#pauseMs = FIRST_PAUSE_MS;
        }
        this.#failed(`deno lsp ended with ${why}`);
      });
      return child;
    } catch (error) {
      const why = error instanceof Error ? error.message : String(error);
      if (this.#pauseMs === FIRST_PAUSE_MS) this.#warn(why);
      this.#failed(why);
    }
  }

  /** The limit doubles each time, in case the project is only very large. */
  #newWatchdog(): Watchdog {
    const timeoutMs = this.options.timeoutMs * 2 ** this.#timeouts;
    const watchdog = new Watchdog(timeoutMs, {
      onSlow: this.listener.onSlow,
      onTimeout: () => {
        if (this.watchdog !== watchdog) return;
        this.#timeouts++;
        this.retire();
        this.#failed(
          `deno lsp did not answer ${watchdog.current} in ${
            timeoutMs / 1000
          } s`,
        );
      },
    });
    return watchdog;
  }

  /** Shows a message, since only the user can fix this and few read the log. */
  #warn(why: string): void {
    this.editor.connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Warning,
      message: `RUITL has no types in templates, as it cannot run Deno: ${why}`,
    });
  }

  #failed(why: string): void {
    this.#child = undefined;
    this.editor.log(
      `TypeScript is off for ${this.#pauseMs / 1000} s: ${why}`,
      MessageType.Warning,
    );
    this.#pause = setTimeout(() => {
      this.#pause = undefined;
      this.listener.onResume();
    }, this.#pauseMs);
    this.#pauseMs = Math.min(this.#pauseMs * 2, LONGEST_PAUSE_MS);
  }
}
