/** Joins static HTML, and gives it to an operation beside it where that can take it. @module */
import type { Lines, Operation, Static } from "../ir/mod.ts";

/** Text that a value after it could turn into a tag or an entity. */
const UNFINISHED = /<(?=\/?[A-Za-z]{0,10}$)|&(?=#?$)/;

export function joinStatic(operations: Operation[]): Operation[] {
  const joined: Operation[] = [];
  const run: Static[] = [];
  const take = () => {
    const lines = join(run.splice(0));
    const last = joined.at(-1);
    if (last?.kind !== "start-tag") return lines;
    joined[joined.length - 1] = { ...last, after: lines };
    return [];
  };
  const flush = () => {
    const lines = take();
    if (lines.length > 0) joined.push({ kind: "static", lines });
  };
  for (const operation of operations) {
    if (operation.kind === "static") run.push(operation);
    else if ("before" in operation) {
      const before = take();
      joined.push({ ...operation, before });
    } else {
      flush();
      joined.push(operation);
    }
  }
  flush();
  return joined;
}

function join(run: Static[]): Lines {
  const last = run.findLast(({ lines }) => lines.some(Boolean));
  const joined = [""];
  for (const piece of run) {
    piece.lines.forEach((line, i) => {
      const endsProse = piece === last && piece.isProse &&
        i === piece.lines.length - 1;
      const html = endsProse ? finish(line) : line;
      if (i === 0) joined[joined.length - 1] += html;
      else joined.push(html);
    });
  }
  return joined.filter(Boolean);
}

function finish(prose: string): string {
  return prose.replace(UNFINISHED, (sign) => sign === "<" ? "&lt;" : "&amp;");
}
