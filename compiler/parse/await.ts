/** Reads the `await` block and its clauses. @module */
import type { Await } from "../syntax/mod.ts";
import type { Cursor } from "./cursor.ts";
import { binding } from "./expression.ts";
import type { Frame } from "./frame.ts";
import { clause } from "./head.ts";
import type { BlockSyntax } from "./keyword.ts";
import { block, BLOCK_OPEN } from "./markup.ts";

/** `await value = promise { … } pending { … } catch error { … }`. */
export const awaitBlock: BlockSyntax<Pick<Await, "pattern" | "source">> = {
  form: "await value = promise {",
  head(p, subject) {
    const pattern = binding(p);
    const source = pattern && p.token("=") ? subject() : undefined;
    return pattern && source && { pattern, source };
  },
  rest(p, frame, head, start) {
    const body = block(p, frame);
    const pending = clause(p, "pending") ? block(p, frame) : undefined;
    const caught = catchClause(p, frame);
    return {
      kind: "await",
      ...p.from(start),
      ...head,
      body,
      pending,
      catch: caught,
    };
  },
};

function catchClause(p: Cursor, frame: Frame): Await["catch"] {
  const error = p.attempt(() => {
    if (!p.keyword("catch")) return;
    const name = binding(p);
    p.skipTrivia();
    return p.at(BLOCK_OPEN) ? name : undefined;
  });
  if (error || clause(p, "catch")) {
    return { binding: error, body: block(p, frame) };
  }
}
