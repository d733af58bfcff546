/** Reads the `for` block. @module */
import type { For } from "../syntax/mod.ts";
import { binding } from "./expression.ts";
import { elseClause } from "./head.ts";
import type { BlockSyntax } from "./keyword.ts";
import { block } from "./markup.ts";

type Head = Pick<For, "awaits" | "pattern" | "index" | "keyword" | "iterable">;

/** `for item, index in items { … } else { … }`, and `for await`. */
export const forBlock: BlockSyntax<Head> = {
  form: "for item in items {",
  head(p, subject) {
    const awaits = p.keyword("await");
    const pattern = binding(p);
    if (!pattern) return;
    const indexed = p.token(",");
    const index = indexed ? p.name() : undefined;
    const keyword = (["in", "of"] as const).find((word) => p.keyword(word));
    if (!keyword || (indexed && !index)) return;
    const iterable = subject();
    return iterable && { awaits, pattern, index, keyword, iterable };
  },
  rest(p, frame, head, start) {
    const body = block(p, frame);
    const otherwise = elseClause(p) ? block(p, frame) : undefined;
    return { kind: "for", ...p.from(start), ...head, body, otherwise };
  },
};
