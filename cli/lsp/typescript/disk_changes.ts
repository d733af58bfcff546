/** Tells a `deno lsp` what has changed on the disk. @module */
import { isGenerated, normalizeLineEnds } from "@ruitl/compiler";
import { basename } from "@std/path";
import { FileChangeType } from "vscode-languageserver/node";
import { tryStat } from "../../fs/mod.ts";
import {
  isScriptPath,
  languageOf,
  pathOfUri,
  readText,
  uriOfPath,
} from "../workspace/mod.ts";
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
  #unreported = new Set<string>();
  /** The text that the child is known to have for generated files, by path. */
  #generated = new Map<string, string>();
  readonly #started = Date.now();

  /**
   * Whether the child can read a generated module from the disk. This saves
   * opening it, which takes Deno longer the more files a project has.
   */
  provides(uri: string, text: string): boolean {
    const path = pathOfUri(uri);
    if (!path?.endsWith("_ruitl.ts")) return false;
    if (normalizeLineEnds(readText(path) ?? "") !== text) return false;
    // The event for a recent write may not have arrived yet.
    const known = this.#generated.get(path);
    const written = tryStat(path)?.mtime?.getTime() ?? Infinity;
    if (known === undefined ? written >= this.#started : known !== text) {
      this.#unreported.add(path);
    }
    this.#generated.set(path, text);
    return true;
  }

  note(path: string): void {
    this.needsRestart ||= CONFIGURATION.test(basename(path));
    if (!isScriptPath(path) && !path.endsWith(".json")) return;
    this.#unreported.add(path);
    if (this.needsRestart || !isScriptPath(path)) return;
    const text = readText(path);
    const uri = uriOfPath(path);
    if (text === undefined || isGenerated(text)) this.modules.delete(uri);
    else this.modules.set(uri, { text, languageId: languageOf(path) });
    this.needsRestart = this.modules.size > MOST_MODULES;
  }

  tell(child: DenoLsp): void {
    if (this.#unreported.size === 0) return;
    const changes = [...this.#unreported].map((path) => ({
      uri: uriOfPath(path),
      // Deno ignores `Created`.
      type: tryStat(path) ? FileChangeType.Changed : FileChangeType.Deleted,
    }));
    this.#unreported.clear();
    child.notify("workspace/didChangeWatchedFiles", { changes });
  }
}
