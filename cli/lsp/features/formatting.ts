/** Formats a document as `ruitl fmt` does. @module */
import { format } from "@ruitl/compiler/format";
import { diffLines } from "diff";
import type { TextEdit } from "vscode-languageserver/node";
import type { Edit } from "@ruitl/compiler";
import type { TemplateFile } from "../workspace/mod.ts";

/** Past this many changed lines, finding the smallest edits is not worth it. */
const MOST_CHANGES = 1000;

/** Edits only the lines that change, so that the cursor and marks stay put. */
export function formatting(file: TemplateFile): TextEdit[] {
  const { text } = format(file.text);
  return editsBetween(file.text, text).map((edit) => file.edit(edit));
}

function editsBetween(before: string, after: string): Edit[] {
  const parts = diffLines(before, after, { maxEditLength: MOST_CHANGES });
  if (!parts) return [{ span: { start: 0, end: before.length }, text: after }];
  const edits: Edit[] = [];
  let at = 0;
  for (const { value, added, removed } of parts) {
    const start = at;
    if (!added) at += value.length;
    if (!added && !removed) continue;
    if (edits.at(-1)?.span.end !== start) {
      edits.push({ span: { start, end: start }, text: "" });
    }
    const edit = edits[edits.length - 1];
    edit.span.end = at;
    if (added) edit.text += value;
  }
  return edits;
}
