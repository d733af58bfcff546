// The extension's entry: it starts and stops the language server, and adds what that cannot do alone.
import { homedir } from "node:os";
import process from "node:process";
import {
  commands,
  CompletionList,
  type ExtensionContext,
  languages,
  type LogOutputChannel,
  Position,
  Range,
  SnippetString,
  type TextDocument,
  window,
  workspace,
} from "./host.ts";
import { Client } from "./client.ts";
import { closeTag } from "./close_tags.ts";
import { expansionsAt } from "./emmet.ts";
import { findServer } from "./find_server.ts";
import { answerInScripts } from "./in_scripts.ts";

/** The characters, besides letters, that an abbreviation may end in. */
const EMMET_TRIGGERS = "!.}]):*$/>0123456789";

let client: Client | undefined;
let restarts = Promise.resolve();

/** Called by VS Code in a folder that has templates, or when one is opened. */
export function activate(context: ExtensionContext): void {
  const output = window.createOutputChannel("RUITL", { log: true });
  // One after another, so that two quick changes of the setting cannot leave two servers.
  // The start is not waited for: a wrong command may never answer, and must be replaceable.
  const restart = () =>
    restarts = restarts.then(deactivate).then(() => void start(output));
  context.subscriptions.push(
    output,
    commands.registerCommand("ruitl.restartServer", restart),
    languages.registerCompletionItemProvider("ruitl", {
      provideCompletionItems: emmet,
    }, ...EMMET_TRIGGERS),
    workspace.onDidChangeTextDocument((change) => closeTag(change, client)),
    answerInScripts(() => client),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("ruitl.server")) restart();
    }),
  );
  restart();
}

/** Called by VS Code when the window closes. */
export async function deactivate(): Promise<void> {
  const stopping = client;
  client = undefined;
  // It rejects when the server is already gone or had to be killed. Either way it has stopped.
  await stopping?.dispose().catch(() => {});
}

async function start(output: LogOutputChannel): Promise<void> {
  if (!workspace.isTrusted) return;
  const found = findServer(workspace.getConfiguration("ruitl").get("server"), {
    path: process.env.PATH ?? "",
    home: homedir(),
    folder: workspace.workspaceFolders?.[0].uri.fsPath ?? homedir(),
    extensions: process.platform === "win32" ? [".exe", ".cmd", ".bat"] : [""],
  });
  if ("error" in found) return report(found.error, output);

  const commandLine = [found.command, ...found.args].join(" ");
  output.info(`Starting ${commandLine}`);
  const starting = client = new Client(found.command, found.args, output);
  try {
    await starting.start();
  } catch {
    if (client !== starting) return;
    const advice =
      'The output says why. Install ruitl-lsp, or change the setting "ruitl.server".';
    await report(
      `The RUITL language server did not start (${commandLine}). ${advice}`,
      output,
    );
  }
}

async function emmet(
  document: TextDocument,
  { line, character }: Position,
): Promise<CompletionList> {
  // A plain copy: Emmet writes to it, which VS Code's proxy of the settings does not survive.
  const config = JSON.parse(
    JSON.stringify(workspace.getConfiguration("emmet")),
  );
  const found = expansionsAt(document.lineAt(line).text, character, config);
  const fits = found.length > 0 && await client
    ?.ask<boolean>(
      "ruitl/isMarkup",
      document,
      new Position(line, found[0].start),
    );
  const items = (fits ? found : [])
    .map(({ label, start, end, snippet }) => ({
      label,
      detail: "Emmet",
      range: new Range(line, start, line, end),
      insertText: new SnippetString(snippet),
    }));
  // Incomplete, so that it is asked again at the next key.
  return new CompletionList(items, true);
}

async function report(
  error: string,
  output: LogOutputChannel,
): Promise<void> {
  output.error(error);
  const choice = await window.showErrorMessage(
    error,
    "Open Setting",
    "Show Output",
  );
  if (choice === "Show Output") output.show();
  if (choice === "Open Setting") {
    await commands.executeCommand(
      "workbench.action.openSettings",
      "ruitl.server",
    );
  }
}
