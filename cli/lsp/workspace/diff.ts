/** The difference between two texts. @module */
import type { Edit } from "@ruitl/compiler";
import { diffArrays } from "diff";

/** Past this many changed parts, finding the smallest edits is not worth it. */
const MOST_CHANGES = 1000;

/** The edits that make one text of another, in whole parts between `boundary`s. */
export function editsBetween(
  before: string,
  after: string,
  boundary: RegExp,
): Edit[] {
  const parts = diffArrays(before.split(boundary), after.split(boundary), {
    maxEditLength: MOST_CHANGES,
  });
  if (!parts) return [{ span: { start: 0, end: before.length }, text: after }];
  const edits: Edit[] = [];
  let at = 0;
  for (const { value, added, removed } of parts) {
    const start = at;
    if (!added) at += value.join("").length;
    if (!added && !removed) continue;
    if (edits.at(-1)?.span.end !== start) {
      edits.push({ span: { start, end: start }, text: "" });
    }
    const edit = edits[edits.length - 1];
    edit.span.end = at;
    if (added) edit.text += value.join("");
  }
  return edits;
}
