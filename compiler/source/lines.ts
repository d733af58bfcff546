/** The line around an offset. @module */
import { matchAt } from "./match.ts";

/** The offset at which the line that holds `at` starts. */
export function lineStart(text: string, at: number): number {
  return at === 0 ? 0 : text.lastIndexOf("\n", at - 1) + 1;
}

/** The offset of the line break, or the end of the text, after `at`. */
export function lineEnd(text: string, at: number): number {
  const end = text.indexOf("\n", at);
  return end === -1 ? text.length : end;
}

/** The blanks that the line that holds `at` starts with. */
export function indentAt(text: string, at: number): string {
  return matchAt(/[ \t]*/y, text, lineStart(text, at)) ?? "";
}

/** Whether only blanks come before `at` on its line. */
export function startsLine(text: string, at: number): boolean {
  return matchAt(/(?<=(?:^|\n)[ \t]*)/y, text, at) !== undefined;
}
