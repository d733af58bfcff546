import {
  MessageType,
  ShowMessageNotification,
} from "vscode-languageserver/node";
import type { Editor } from "../protocol/editor.ts";
import { DenoLsp } from "./deno_lsp.ts";

const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 60_000;

/** Keeps a `deno lsp` running, with ever longer pauses while it keeps failing. */
export class Supervisor {
  #child: DenoLsp | undefined;
  #pauseMs = FIRST_PAUSE_MS;
  #pause: ReturnType<typeof setTimeout> | undefined;
  #stopped = false;

  /** `onResume` is called when it is time to try again. */
  constructor(
    readonly editor: Editor,
    readonly program: string,
    readonly onResume: () => void,
  ) {}

  /** A child that knows these folders, unless none can be had just now. */
  childFor(folders: readonly string[]): DenoLsp | undefined {
    const known = this.#child?.folders ?? [];
    if (folders.some((folder) => !known.includes(folder))) this.retire();
    if (this.#stopped || this.#pause !== undefined) return;
    return this.#child ??= this.#start(folders);
  }

  /** Ends the child. The next question starts another. */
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
      const child = new DenoLsp(this.program, folders);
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

  /** Few people read the log, and this does not mend itself. */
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
      this.onResume();
    }, this.#pauseMs);
    this.#pauseMs = Math.min(this.#pauseMs * 2, LONGEST_PAUSE_MS);
  }
}
