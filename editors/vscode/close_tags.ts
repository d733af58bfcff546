// Adds an end tag as it is typed. The protocol has no way to put text after the cursor.
import type { Client } from "./client.ts";
import {
  SnippetString,
  type TextDocumentChangeEvent,
  window,
  workspace,
} from "./host.ts";

export async function closeTag(
  { document, contentChanges, reason }: TextDocumentChangeEvent,
  client: Client | undefined,
): Promise<void> {
  // An undo or a redo has a `reason`.
  if (
    document.languageId !== "ruitl" || reason || contentChanges.length !== 1
  ) {
    return;
  }
  const [{ text, range }] = contentChanges;
  const isOn = workspace.getConfiguration("ruitl", document).get(
    "autoClosingTags",
  );
  if (!isOn || (text !== ">" && text !== "/")) return;
  const { version } = document;
  const after = range.start.translate(0, 1);
  // The client's own listener must have seen this change before the server is asked.
  await new Promise((resolve) => setTimeout(resolve));
  const added = await client?.ask<string>("ruitl/closingTag", document, after)
    .catch(() => undefined);
  const editor = window.activeTextEditor;
  if (!added || editor?.document !== document || document.version !== version) {
    return;
  }
  const snippet = new SnippetString(text === ">" ? "$0" : "").appendText(added);
  await editor.insertSnippet(snippet, after);
}
