import {
  CodeActionKind,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
import { TRIGGERS } from "./completion/mod.ts";
import { LEGEND } from "./features/mod.ts";

const ANY_FILE = { filters: [{ scheme: "file", pattern: { glob: "**/*" } }] };

/** What the server tells editors that it can do. */
export const CAPABILITIES: ServerCapabilities = {
  positionEncoding: "utf-16",
  textDocumentSync: {
    openClose: true,
    change: TextDocumentSyncKind.Incremental,
    save: { includeText: false },
  },
  completionProvider: { triggerCharacters: TRIGGERS, resolveProvider: true },
  signatureHelpProvider: { triggerCharacters: ["(", ","] },
  hoverProvider: true,
  definitionProvider: true,
  typeDefinitionProvider: true,
  referencesProvider: { workDoneProgress: true },
  renameProvider: { prepareProvider: true, workDoneProgress: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  documentHighlightProvider: true,
  linkedEditingRangeProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
  inlayHintProvider: true,
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  foldingRangeProvider: true,
  documentFormattingProvider: true,
  workspace: {
    workspaceFolders: { supported: true, changeNotifications: true },
    fileOperations: {
      didCreate: ANY_FILE,
      willRename: ANY_FILE,
      didRename: ANY_FILE,
      didDelete: ANY_FILE,
    },
  },
};
