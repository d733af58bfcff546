/** A project, with a server and the documents that are open in it. @module */
import { assert, assertEquals } from "@std/assert";
import { fromFileUrl, relative } from "@std/path";
import { TextDocument } from "vscode-languageserver-textdocument";
import {
  type Files,
  type Project,
  tempProject,
  waitFor,
} from "../support/mod.ts";
import { Client, type Json, uriOf } from "./client.ts";

/** For tests that have no use for TypeScript, which is slow to start. */
export const NO_TYPESCRIPT = {
  initializationOptions: { denoPath: "/no/such/deno" },
};

/** Marks the cursor in a piece of text. */
const CURSOR = "¦";

/** Opens a new project as the editor's one folder. */
export async function edit(files: Files, extra: Json = {}): Promise<Editor> {
  const editor = new Editor(await tempProject(files));
  await editor.client.initialize([editor.project.dir], extra);
  return editor;
}

/** Files go by their paths within the project. Hold it with `await using`. */
export class Editor implements AsyncDisposable {
  #open = new Map<string, TextDocument>();

  constructor(readonly project: Project, readonly client = new Client()) {}

  uri(name: string): string {
    return this.#open.get(name)?.uri ?? uriOf(this.project.path(name));
  }

  name(uri: string): string {
    return relative(this.project.dir, fromFileUrl(uri)).replaceAll("\\", "/");
  }

  /** The open document, or else the file as an editor would load it. */
  document(name: string): TextDocument {
    const read = () =>
      Deno.readTextFileSync(this.project.path(name)).replace(/^\uFEFF/, "");
    return this.#open.get(name) ??
      TextDocument.create(this.uri(name), "", 0, read());
  }

  open(
    name: string,
    text = this.document(name).getText(),
    uri = this.uri(name),
  ) {
    const languageId = name.endsWith(".ts") ? "typescript" : "ruitl";
    this.#open.set(name, TextDocument.create(uri, languageId, 1, text));
    this.client.notify("textDocument/didOpen", {
      textDocument: { uri, languageId, version: 1, text },
    });
  }

  close(name: string): void {
    const textDocument = { uri: this.uri(name) };
    this.client.notify("textDocument/didClose", { textDocument });
    this.#open.delete(name);
  }

  change(name: string, ...contentChanges: Json[]): void {
    const document = this.document(name);
    TextDocument.update(document, contentChanges, document.version + 1);
    const { uri, version } = document;
    this.client.notify("textDocument/didChange", {
      textDocument: { uri, version },
      contentChanges,
    });
  }

  /** Types over the first `old`, as one incremental change. */
  replace(name: string, old: string, text: string): void {
    const start = this.at(name, CURSOR + old).position;
    const end = this.at(name, old + CURSOR).position;
    this.change(name, { range: { start, end }, text });
  }

  /** Makes a document hold this text, and gives the place of its `¦`. */
  set(name: string, marked: string) {
    const text = marked.replace(CURSOR, "");
    if (this.#open.has(name)) this.change(name, { text });
    else this.open(name, text);
    return this.at(name, marked);
  }

  /** The place of the `¦` in the first piece of a file that is like `marked`. */
  at(name: string, marked: string) {
    const document = this.document(name);
    const found = document.getText().indexOf(marked.replace(CURSOR, ""));
    assert(found !== -1, `${name} has no ${marked}`);
    const offset = found + Math.max(marked.indexOf(CURSOR), 0);
    const textDocument = { uri: document.uri };
    return { textDocument, position: document.positionAt(offset) };
  }

  ask(method: string, params: Json): Promise<Json> {
    return this.client.request(`textDocument/${method}`, params);
  }

  async labels(params: Json): Promise<string[]> {
    const { items } = await this.ask("completion", params);
    return items.map(({ label }: Json) => label);
  }

  /** Each component of the index, as `Name path`. */
  async components(query = ""): Promise<string[]> {
    const found = await this.client.request("workspace/symbol", { query });
    return found.map((one: Json) =>
      `${one.name} ${this.name(one.location.uri)}`
    );
  }

  /** The latest diagnostics that the server has sent for a document. */
  published(name: string): Json {
    return this.client.all("textDocument/publishDiagnostics")
      .findLast(({ uri }) => uri === this.uri(name));
  }

  /** Waits until a document's present version has exactly these problems. */
  diagnostics(name: string, expected: string[]): Promise<Json[]> {
    const document = this.document(name);
    return waitFor(`the diagnostics of ${name}`, () => {
      const { version, diagnostics: all } = this.published(name);
      // A draft declares more than it uses.
      const diagnostics = all.filter(({ code }: Json) =>
        code !== "unused-name"
      );
      assertEquals(version, document.version);
      assertEquals(
        diagnostics.map((one: Json) =>
          `${one.code}: ${document.getText(one.range)}`
        ),
        expected,
      );
      return diagnostics;
    });
  }

  /** A location as `path: its line, with «the range» marked`. */
  show({ uri, range }: Json): string {
    const document = this.document(this.name(uri));
    const text = document.getText();
    const [start, end] = [range.start, range.end].map((one) =>
      document.offsetAt(one)
    );
    const line = text.slice(0, start).split("\n").at(-1) +
      `«${text.slice(start, end)}»` + text.slice(end).split("\n")[0];
    return `${this.name(uri)}: ${line.trim()}`;
  }

  /** A document's text after some edits. */
  edited(name: string, edits: Json[]): string {
    return TextDocument.applyEdits(this.document(name), edits);
  }

  /** Applies a workspace edit to the documents, and saves them. */
  async apply({ changes }: Json): Promise<void> {
    for (const [uri, edits] of Object.entries<Json[]>(changes)) {
      const name = this.name(uri);
      const text = this.edited(name, edits);
      await this.project.write({ [name]: text });
      if (this.#open.has(name)) this.change(name, { text });
    }
    this.client.notify("workspace/didChangeWatchedFiles", {
      changes: Object.keys(changes).map((uri) => ({ uri, type: 2 })),
    });
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.client.hangUp();
    await this.project[Symbol.asyncDispose]();
    assertEquals(this.client.failures, []);
  }
}
