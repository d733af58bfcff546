// Takes definition, references and rename from a TypeScript or JavaScript file into templates.
// Whatever touches no template is left to that file's own server.
import type { Client } from "./client.ts";
import { type Disposable, languages, window } from "./host.ts";
import type {
  Location,
  WorkspaceEdit,
} from "npm:vscode-languageclient@11.0.0/node";

const SCRIPTS = [
  "typescript",
  "typescriptreact",
  "javascript",
  "javascriptreact",
]
  .map((language) => ({ language, scheme: "file" }));

const isTemplate = (uri: string) => uri.endsWith(".ruitl");

/**
 * VS Code lets only one provider rename, and tries the newest first. Another extension may start
 * at any time, so ours are registered again whenever the cursor has moved in a script.
 */
export function answerInScripts(current: () => Client | undefined): Disposable {
  let providers = register(current);
  const unregister = () => providers.forEach((one) => one.dispose());
  const listener = window.onDidChangeTextEditorSelection(({ textEditor }) => {
    if (!languages.match(SCRIPTS, textEditor.document)) return;
    unregister();
    providers = register(current);
  });
  return {
    dispose() {
      listener.dispose();
      unregister();
    },
  };
}

function register(current: () => Client | undefined): Disposable[] {
  const inTemplates = async (...request: Parameters<Client["ask"]>) => {
    const client = current();
    const found = await client?.ask<Location[]>(...request) ?? [];
    return client?.protocol2CodeConverter
      .asReferences(found.filter(({ uri }) => isTemplate(uri)));
  };
  return [
    languages.registerDefinitionProvider(SCRIPTS, {
      provideDefinition: (document, position, token) =>
        inTemplates("textDocument/definition", document, position, {}, token),
    }),
    languages.registerReferenceProvider(SCRIPTS, {
      provideReferences: (document, position, context, token) =>
        inTemplates(
          "textDocument/references",
          document,
          position,
          { context },
          token,
        ),
    }),
    languages.registerRenameProvider(SCRIPTS, {
      async provideRenameEdits(document, position, newName, token) {
        const client = current();
        const edit = await client?.ask<WorkspaceEdit>(
          "textDocument/rename",
          document,
          position,
          { newName },
          token,
        );
        const isOurs = edit?.documentChanges?.some((one) =>
          "textDocument" in one && isTemplate(one.textDocument.uri)
        );
        if (isOurs) return client?.protocol2CodeConverter.asWorkspaceEdit(edit);
      },
    }),
  ];
}
