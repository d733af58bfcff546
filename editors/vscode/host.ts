// The part of VS Code's API that is used. The module exists only inside the editor.
// @ts-types="npm:@types/vscode@~1.91.0"
export {
  commands,
  type ExtensionContext,
  type LogOutputChannel,
  window,
  workspace,
} from "vscode";
