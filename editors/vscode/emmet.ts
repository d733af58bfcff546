// VS Code's own Emmet can be switched on for a language, but it takes `{order.` for an abbreviation
// and puts that above TypeScript's members. This is the same engine. The server says where it applies.
import {
  doComplete,
  type VSCodeEmmetConfig,
} from "npm:@vscode/emmet-helper@2.11.0";
import { TextDocument } from "vscode-languageserver-textdocument";

/** Replaces the columns from `start` to `end` with a snippet. */
export interface Expansion {
  label: string;
  start: number;
  end: number;
  snippet: string;
}

/** What Emmet offers at this column of a line, wherever that may be. */
export function expansionsAt(
  line: string,
  character: number,
  config: VSCodeEmmetConfig,
): Expansion[] {
  const document = TextDocument.create("", "html", 0, line);
  const items =
    doComplete(document, { line: 0, character }, "html", config)?.items ?? [];
  return items.flatMap(({ label, textEdit }) => {
    if (!textEdit || !("range" in textEdit) || label.startsWith("{")) return [];
    const { start, end } = textEdit.range;
    return {
      label,
      start: start.character,
      end: end.character,
      snippet: textEdit.newText,
    };
  });
}
