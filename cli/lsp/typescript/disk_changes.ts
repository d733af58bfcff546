import { isGenerated } from "@ruitl/compiler";
import { basename } from "@std/path";
import { FileChangeType } from "vscode-languageserver/node";
import { tryStat } from "../../fs/paths.ts";
import { isScriptPath } from "../workspace/buffers.ts";
import { readText } from "../workspace/disk.ts";
import { uriOfPath } from "../workspace/uri.ts";
import type { DenoLsp, Module } from "./deno_lsp.ts";

const CONFIGURATION = /^(?:deno\.(?:jsonc?|lock)|package\.json)$/;
/** Past this many modules, a new child is quicker than catching up. */
const MOST_MODULES = 200;

/** What has happened on the disk since a `deno lsp` read it. */
export class DiskChanges {
  /**
   * Deno lists a folder's files once, so it would never find the callers in a
   * new one. Files that have been written since are given to it as open.
   */
  readonly modules = new Map<string, Module>();
  /** Deno takes in a new configuration only some time after it is told. */
  needsRestart = false;
  #untold = new Set<string>();

  note(path: string): void {
    this.needsRestart ||= CONFIGURATION.test(basename(path));
    if (!isScriptPath(path) && !path.endsWith(".json")) return;
    this.#untold.add(path);
    if (this.needsRestart || !isScriptPath(path)) return;
    const text = readText(path);
    const uri = uriOfPath(path);
    if (text === undefined || isGenerated(text)) this.modules.delete(uri);
    else this.modules.set(uri, { text, languageId: languageOf(path) });
    this.needsRestart = this.modules.size > MOST_MODULES;
  }

  tell(child: DenoLsp): void {
    if (this.#untold.size === 0) return;
    const changes = [...this.#untold].map((path) => ({
      uri: uriOfPath(path),
      // It pays no heed to `Created`.
      type: tryStat(path) ? FileChangeType.Changed : FileChangeType.Deleted,
    }));
    this.#untold.clear();
    child.notify("workspace/didChangeWatchedFiles", { changes });
  }
}

function languageOf(path: string): string {
  return (/tsx?$/.test(path) ? "typescript" : "javascript") +
    (path.endsWith("x") ? "react" : "");
}
