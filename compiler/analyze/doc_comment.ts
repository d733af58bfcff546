/** Finds the comment that documents a declaration or a prop. @module */
import type { Template } from "../syntax/mod.ts";
import { textOf } from "../source/mod.ts";
import { IGNORE } from "./silence.ts";

/** The text of the comments that stand directly above `offset`, or "". */
export function docCommentAt(
  { text, comments }: Template,
  offset: number,
): string {
  let count = 0;
  for (let high = comments.length; count < high;) {
    const middle = (count + high) >> 1;
    if (comments[middle].end <= offset) count = middle + 1;
    else high = middle;
  }
  const parts: string[] = [];
  for (let below = offset; count > 0; below = comments[--count].start) {
    const comment = comments[count - 1];
    if (!/^[ \t]*\n?[ \t]*$/.test(text.slice(comment.end, below))) break;
    const lineStart = text.lastIndexOf("\n", comment.start) + 1;
    const trailing = /\S/.test(text.slice(lineStart, comment.start)) &&
      text.slice(comment.end, offset).includes("\n");
    if (trailing) break;
    const source = textOf(text, comment);
    if (!IGNORE.test(source)) parts.push(contentOf(source));
  }
  return parts.reverse().join("\n").trim();
}

function contentOf(comment: string): string {
  return comment.startsWith("//")
    ? comment.replace(/^\/+ ?/, "").trimEnd()
    : comment.slice(2, -2).replace(/^[ \t]*\*? ?/gm, "").trim();
}
