/** Formats a document as `ruitl fmt` does. @module */
import { format } from "@ruitl/compiler/format";
import type { TextEdit } from "vscode-languageserver/node";
import { editsBetween, type TemplateFile } from "../workspace/mod.ts";

/** Edits only the lines that change, so that the cursor and marks stay put. */
export function formatting(file: TemplateFile): TextEdit[] {
  const { text } = format(file.text);
  return editsBetween(file.text, text, /(?<=\n)/).map((edit) =>
    file.edit(edit)
  );
}
