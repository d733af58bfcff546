/** The documents that are open in the editor. @module */
import { resolve } from "@std/path";
import { TextDocument } from "vscode-languageserver-textdocument";
import type {
  DidChangeTextDocumentParams,
  TextDocumentItem,
} from "vscode-languageserver/node";
import { isTemplatePath } from "../../project/mod.ts";
import { SourceFile } from "./source_file.ts";
import { TemplateFile } from "./template_file.ts";
import { pathOfUri } from "./uri.ts";

/** The documents that are open. Each change makes new maps, by path. */
export class Buffers {
  templates: ReadonlyMap<string, TemplateFile> = new Map();
  scripts: ReadonlyMap<string, SourceFile> = new Map();
  #documents = new Map<string, TextDocument>();

  open({ uri, languageId, version, text }: TextDocumentItem): void {
    this.#store(TextDocument.create(uri, languageId, version, text));
  }

  change({ textDocument, contentChanges }: DidChangeTextDocumentParams): void {
    const document = this.#documents.get(documentPath(textDocument.uri));
    if (!document) return;
    this.#store(
      TextDocument.update(document, contentChanges, textDocument.version),
    );
  }

  close(uri: string): void {
    const path = documentPath(uri);
    this.#documents.delete(path);
    this.templates = without(this.templates, path);
    this.scripts = without(this.scripts, path);
  }

  #store(document: TextDocument): void {
    const { uri, version } = document;
    const path = documentPath(uri);
    const text = document.getText();
    this.#documents.set(path, document);
    if (isTemplatePath(path)) {
      const file = new TemplateFile(path, uri, text, version);
      this.templates = new Map(this.templates).set(path, file);
    } else {
      const script = new SourceFile(path, uri, text, version);
      this.scripts = new Map(this.scripts).set(path, script);
    }
  }
}

/** Whether a path is that of a module which TypeScript reads. */
export function isScriptPath(path: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(path);
}

/** The protocol's name for the language of a script. */
export function languageOf(path: string): string {
  return (/tsx?$/.test(path) ? "typescript" : "javascript") +
    (path.endsWith("x") ? "react" : "");
}

/** A document's path. One that is not a file gets a made-up folder of its own. */
export function documentPath(uri: string): string {
  const path = pathOfUri(uri);
  return path && (isTemplatePath(path) || isScriptPath(path))
    ? path
    : resolve("/ruitl-unsaved", encodeURIComponent(uri), "Untitled.ruitl");
}

function without<T>(map: ReadonlyMap<string, T>, key: string): Map<string, T> {
  return new Map(map.entries().filter(([other]) => other !== key));
}
