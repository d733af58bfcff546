import { basename } from "@std/path";
import {
  DidChangeWatchedFilesNotification,
  RegistrationRequest,
  WatchKind,
} from "vscode-languageserver/node";
import { isTemplatePath } from "../../project/mod.ts";
import { watchFiles } from "../../watch/mod.ts";
import type { Editor } from "../protocol/mod.ts";
import { isScriptPath } from "./buffers.ts";
import { templatesAt } from "./disk.ts";
import { affectsLayout } from "./layout.ts";
import { pathOfUri } from "./uri.ts";
import type { Workspace } from "./workspace.ts";

const WATCHERS = [
  { globPattern: "**/*.{ruitl,ts,tsx,mts,js,jsx,mjs,json,jsonc,toml,lock}" },
  // A folder that is moved gives one event, for itself.
  { globPattern: "**/*", kind: WatchKind.Create | WatchKind.Delete },
];

const NOISE = /[\\/](?:node_modules|\.git)[\\/]/;

/** Learns of changes on the disk: from the editor if it can, else by itself. */
export class Watcher {
  #editorWatches = false;
  #watched = "";
  #own = new AbortController();
  #stopped = false;

  constructor(
    readonly editor: Editor,
    readonly workspace: Workspace,
    readonly onChange: (paths: string[]) => void,
  ) {
    editor.onNotification(
      DidChangeWatchedFilesNotification.type,
      ({ changes }) =>
        onChange(
          changes.flatMap(({ uri }) => pathOfUri(uri) ?? [])
            .filter((path) => !NOISE.test(path)),
        ),
    );
  }

  /** Asks the editor to watch its folders. */
  register(): void {
    const { capabilities, connection } = this.editor;
    if (!capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      return;
    }
    this.#editorWatches = true;
    const { method } = DidChangeWatchedFilesNotification;
    const registerOptions = { watchers: WATCHERS };
    connection.sendRequest(RegistrationRequest.type, {
      registrations: [{ id: method, method, registerOptions }],
    }).catch(() => {
      this.#editorWatches = false;
      this.update();
    });
  }

  /** Watches whatever the editor does not. */
  update(): void {
    const outside = this.workspace.externalRoots().flatMap(({ root, deep }) =>
      deep ? root : templatesAt(root, false)
    );
    const folders = this.#editorWatches ? [] : this.workspace.folders;
    const paths = [...new Set([...folders, ...outside])].sort();
    if (this.#stopped || paths.join("\n") === this.#watched) return;
    this.#watched = paths.join("\n");
    this.#own.abort();
    this.#own = new AbortController();
    this.#watch(paths, this.#own.signal)
      .catch((error) => this.editor.logFailure("Watching files", error));
  }

  stop(): void {
    this.#stopped = true;
    this.#own.abort();
  }

  async #watch(paths: string[], signal: AbortSignal): Promise<void> {
    for await (const changed of watchFiles({ paths, interest }, signal)) {
      if (changed.length > 0) this.onChange(changed);
    }
  }
}

function interest(path: string): "change" | "none" {
  const matters = isTemplatePath(path) || isScriptPath(path) ||
    affectsLayout(path) || basename(path) === "deno.lock";
  return matters ? "change" : "none";
}
