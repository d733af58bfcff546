// The part of VS Code's API that is used. The module exists only inside the editor.
// @ts-types="npm:@types/vscode@1.91.0"
export {
  type CancellationToken,
  commands,
  CompletionList,
  type Disposable,
  type ExtensionContext,
  languages,
  type LogOutputChannel,
  Position,
  Range,
  SnippetString,
  type TextDocument,
  type TextDocumentChangeEvent,
  window,
  workspace,
} from "vscode";
