/** The blocks that give a name to markup. @module */
import type { Name } from "../syntax/ast.ts";
import { misplacedSlot } from "../diagnostics/syntax.ts";
import type { BlockSyntax } from "./keyword.ts";
import { block } from "./markup.ts";
import { stringLiteral } from "./string.ts";

/** `slot name { … }`. */
export const slotBlock: BlockSyntax<Name> = {
  form: "slot name {",
  head: (p) => p.name(),
  rest(p, frame, name, start) {
    if (frame.block !== "call" || frame.open) {
      p.report(misplacedSlot({ start, end: name.end }, name.text));
    }
    const body = block(p, frame);
    return { kind: "slot", ...p.from(start), name, body };
  },
};

/** `fragment "name" { … }`. */
export const fragmentBlock: BlockSyntax<Name> = {
  form: 'fragment "name" {',
  head: (p) => stringLiteral(p),
  rest(p, frame, name, start) {
    const body = block(p, frame);
    return { kind: "fragment", ...p.from(start), name, body };
  },
};
