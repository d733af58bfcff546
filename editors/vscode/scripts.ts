// Sends unsaved TypeScript and JavaScript to the language server.
import type { Client } from "./client.ts";
import { type Disposable, type TextDocument, workspace } from "./host.ts";

const LANGUAGE = /^(?:type|java)script(?:react)?$/;

/**
 * Shows the server what is unsaved in TypeScript and JavaScript files. Without that, a rename
 * would edit them at the places that they have on the disk. They are not in the client's selector,
 * which would also offer this server as their formatter.
 */
export class UnsavedScripts {
  /** The URIs that the running server holds. */
  #shown = new Set<string>();

  constructor(readonly client: Client) {}

  /** Sends each change to the server, until the result is disposed of. */
  follow(): Disposable[] {
    return [
      workspace.onDidChangeTextDocument(({ document }) => this.#tell(document)),
      workspace.onDidCloseTextDocument((document) => this.#tell(document)),
    ];
  }

  /** For a server that has just started, and so holds nothing. */
  tellAll(): void {
    this.#shown.clear();
    for (const document of workspace.textDocuments) this.#tell(document);
  }

  #tell(document: TextDocument): void {
    const { languageId, version, isDirty, isClosed } = document;
    if (document.uri.scheme !== "file" || !LANGUAGE.test(languageId)) return;
    if (!this.client.isRunning()) return;
    const uri = this.client.code2ProtocolConverter.asUri(document.uri);
    const isShown = this.#shown.has(uri);
    if (isClosed || !isDirty) {
      this.#shown.delete(uri);
      if (isShown) this.#send("didClose", { textDocument: { uri } });
      return;
    }
    const text = document.getText();
    this.#shown.add(uri);
    if (isShown) {
      const contentChanges = [{ text }];
      this.#send("didChange", {
        textDocument: { uri, version },
        contentChanges,
      });
    } else {
      const textDocument = { uri, languageId, version, text };
      this.#send("didOpen", { textDocument });
    }
  }

  #send(event: string, params: object): void {
    // The client has logged a failure already.
    this.client.sendNotification(`textDocument/${event}`, params)
      .catch(() => {});
  }
}
