// The part of VS Code's API that is used. The module exists only inside the editor.
// @ts-types="npm:@types/vscode@1.91.0"
export {
  commands,
  CompletionList,
  type Disposable,
  type ExtensionContext,
  languages,
  type LogOutputChannel,
  type Position,
  Range,
  SnippetString,
  type TextDocument,
  window,
  workspace,
} from "vscode";
