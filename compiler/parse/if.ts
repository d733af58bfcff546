/** Reads the `if` block and its branches. @module */
import type { Branch } from "../syntax/mod.ts";
import type { Cursor } from "./cursor.ts";
import {
  braceAtLineEnd,
  elseClause,
  forcedHead,
  type ReadSubject,
  soundHead,
} from "./head.ts";
import type { BlockSyntax } from "./keyword.ts";
import { branchOwner } from "./frame.ts";
import { block } from "./markup.ts";
import { pattern } from "./pattern.ts";

type Head = Pick<Branch, "pattern" | "test">;

/** `if test { … } else if let Some(x) = test { … } else { … }`. */
export const ifBlock: BlockSyntax<Head> = {
  form: "if condition {",
  head,
  rest(p, frame, first, start) {
    const branches: Branch[] = [];
    let next: (Head & { start: number }) | undefined = { ...first, start };
    for (; next; next = elseIf(p)) {
      branches.push({
        ...next,
        body: block(p, frame, branchOwner(frame)),
        end: p.pos,
      });
    }
    const otherwise = elseClause(p)
      ? block(p, frame, branchOwner(frame))
      : undefined;
    return { kind: "if", ...p.from(start), branches, otherwise };
  },
};

function head(p: Cursor, subject: ReadSubject): Head | undefined {
  const binds = p.keyword("let");
  const tested = binds ? pattern(p) : undefined;
  if (binds && !(tested && p.token("="))) return;
  const test = subject();
  return test && { pattern: tested, test };
}

function elseIf(p: Cursor): (Head & { start: number }) | undefined {
  return p.attempt(() => {
    if (!p.keyword("else")) return;
    const start = p.pos;
    if (p.name()?.text !== "if") return;
    const sound = soundHead(p, head);
    if (sound) return { ...sound, start };
    const brace = braceAtLineEnd(p);
    const forced = brace === undefined ? undefined : forcedHead(p, head, brace);
    return forced && { ...forced, start };
  });
}
